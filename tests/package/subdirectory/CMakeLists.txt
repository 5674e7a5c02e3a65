# A parent that enables only C and has chosen C++20 for its parts. The sources of Mayday are in
# MAYDAY_SOURCES.
cmake_minimum_required(VERSION 3.21)
project(parent LANGUAGES C)
set(CMAKE_CXX_STANDARD 20)

add_subdirectory(${MAYDAY_SOURCES} mayday)
add_subdirectory(../c_host c_host)
add_subdirectory(../minimal minimal)
