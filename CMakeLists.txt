cmake_minimum_required(VERSION 3.21)
project(mayday VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Decides what an IMS handset does in an emergency call")

option(MAYDAY_BUILD_TOOLS "Build the mayday command" ${PROJECT_IS_TOP_LEVEL})
option(MAYDAY_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(MAYDAY_WERROR "Treat compiler warnings as errors" OFF)
option(MAYDAY_FUZZ "Build everything for libFuzzer, under ASan and UBSan (needs clang)" OFF)
set(MAYDAY_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  # -O2 keeps the first build short and the libraries small.
  string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()

include(cmake/targets.cmake)

add_subdirectory(rules)
add_subdirectory(engine)
add_subdirectory(engine/recorder)
if(MAYDAY_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(MAYDAY_BUILD_TOOLS AND TARGET mayday_engine)
  add_subdirectory(tools)
endif()
