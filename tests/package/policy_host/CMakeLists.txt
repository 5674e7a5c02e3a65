# Hosts of the optional policy loader. They need nothing of nlohmann/json.
cmake_minimum_required(VERSION 3.21)
project(policy_host LANGUAGES C CXX)

find_package(mayday 1.1 REQUIRED)

add_executable(c_host main.c)
add_executable(cxx_host main.cpp)
target_link_libraries(c_host PRIVATE mayday::policy_json)
target_link_libraries(cxx_host PRIVATE mayday::policy_json)
