# What hosts of earlier releases rely on. scripts/check-abi adds what needs shared libraries.
function(mayday_old_host target description)
  add_executable(${target} ${ARGN})
  mayday_configure(${target})
  set_target_properties(${target} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
  target_compile_options(${target} PRIVATE -pedantic -Werror -O0)
  target_link_libraries(${target} PRIVATE mayday::recorder)
  add_test(NAME "abi: ${description}" COMMAND ${target})
endfunction()

mayday_old_host(mayday_old_cxx_source "a C++ host of 1.0 works when rebuilt" 1.0/host.cpp)
mayday_old_host(mayday_old_c_source "a C host of 1.0 works when rebuilt"
                1.0/host.c 1.0/positional.c)
mayday_old_host(mayday_old_c_binary "a C host works with the headers of 1.0" 1.0/host.c)
target_include_directories(mayday_old_c_binary BEFORE PRIVATE 1.0/include)
mayday_old_host(mayday_c_source_1_1 "a C host of 1.1 works when rebuilt" 1.1/host.c)

find_program(MAYDAY_PYTHON python3 HINTS /usr/bin REQUIRED)
set(name "abi: every released size, offset and enumerator value holds")
add_test(NAME ${name}
  COMMAND ${MAYDAY_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/layout_test.py ${CMAKE_C_COMPILER})
set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE ${skip_code})
