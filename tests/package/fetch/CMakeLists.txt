# A parent that takes Mayday from the git URL in MAYDAY_URL.
cmake_minimum_required(VERSION 3.21)
project(parent LANGUAGES C CXX)

# scripts/check-package copies these lines out of docs/embedding.md.
include(manual.cmake)
add_subdirectory(../minimal minimal)
add_subdirectory(../c_host c_host)
