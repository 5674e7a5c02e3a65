# A parent that takes Mayday from the git URL in MAYDAY_URL.
cmake_minimum_required(VERSION 3.21)
project(parent LANGUAGES C CXX)

include(FetchContent)
FetchContent_Declare(mayday GIT_REPOSITORY ${MAYDAY_URL} GIT_TAG main)
FetchContent_MakeAvailable(mayday)
include(../precompile.cmake)
add_subdirectory(../minimal minimal)
add_subdirectory(../c_host c_host)
