# Builds by itself against an installed Mayday, or in Mayday's tree with MAYDAY_BUILD_USER_AGENT.
cmake_minimum_required(VERSION 3.21)
# The code is C. CXX gives the linker that a static Mayday needs.
project(mayday_user_agent LANGUAGES C CXX)

if(NOT TARGET mayday::engine)
  find_package(mayday 1 REQUIRED)
endif()
find_package(PkgConfig REQUIRED)
pkg_check_modules(stacks REQUIRED IMPORTED_TARGET sofia-sip-ua libcares libsystemd)

file(GLOB sources CONFIGURE_DEPENDS src/*.c)
add_executable(mayday-user-agent ${sources})
set_target_properties(mayday-user-agent PROPERTIES C_STANDARD 99)
target_compile_definitions(mayday-user-agent PRIVATE _GNU_SOURCE
  # Sofia's callbacks take a plain pointer, as all the others here do.
  NTA_LEG_MAGIC_T=void NTA_OUTGOING_MAGIC_T=void)
target_compile_options(mayday-user-agent PRIVATE -Wall -Wextra -Wconversion
                       $<$<BOOL:${MAYDAY_WERROR}>:-Werror>)
target_link_libraries(mayday-user-agent PRIVATE mayday::engine mayday::recorder PkgConfig::stacks)
