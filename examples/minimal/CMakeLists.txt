cmake_minimum_required(VERSION 3.21)
project(minimal LANGUAGES CXX)

# A parent project may have brought Mayday in with add_subdirectory or FetchContent.
if(NOT TARGET mayday::engine)
  find_package(mayday 1.0 REQUIRED)
endif()

add_executable(minimal main.cpp)
target_link_libraries(minimal PRIVATE mayday::engine)
