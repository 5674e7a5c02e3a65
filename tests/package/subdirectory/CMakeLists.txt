# A parent that has chosen C++20, with the sources of Mayday in MAYDAY_SOURCES.
cmake_minimum_required(VERSION 3.21)
project(parent LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 20)

add_subdirectory(${MAYDAY_SOURCES} mayday)
include(../precompile.cmake)
add_subdirectory(../minimal minimal)
