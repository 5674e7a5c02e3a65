# A project that does not enable C++.
cmake_minimum_required(VERSION 3.21)
project(c_host LANGUAGES C)

if(NOT TARGET mayday::recorder)
  find_package(mayday 1.0 REQUIRED)
endif()

add_executable(c_host main.c)
target_link_libraries(c_host PRIVATE mayday::recorder)
