# What a program needs beyond the C runtime when a C compiler links it with a static library.
set(mayday_cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(REMOVE_ITEM mayday_cxx_runtime c ${CMAKE_C_IMPLICIT_LINK_LIBRARIES})
list(REMOVE_DUPLICATES mayday_cxx_runtime)

set(mayday_lto OFF)
if(BUILD_SHARED_LIBS AND NOT MAYDAY_SANITIZE)
  include(CheckIPOSupported)
  check_ipo_supported(RESULT mayday_lto LANGUAGES CXX)
endif()

# The patterns for what a library exports of mayday::detail. The engine and the recorder give
# only what engine/internal/ declares.
function(mayday_private_exports name result)
  set(mangled_names *)
  if(name STREQUAL "engine")
    set(mangled_names 6CEvent* 9engine_of* 9Inspector*)
  elseif(name STREQUAL "recorder")
    set(mangled_names 10JsonWriter* 11utf8_length* 10is_control* 5writeE* 11write_event*
                      12write_action* 20write_action_members* 18write_rule_members*
                      17write_policy_keys*)
  endif()
  set(patterns "")
  foreach(mangled IN LISTS mangled_names)
    string(APPEND patterns "_ZN6mayday6detail${mangled}; _ZNK6mayday6detail${mangled}; ")
  endforeach()
  set(${result} "${patterns}" PARENT_SCOPE)
endfunction()

# Makes mayday_<name> fit to be linked into any program or shared library, from C or C++.
function(mayday_linkage name)
  set(target mayday_${name})
  set_target_properties(${target} PROPERTIES
    EXPORT_NAME ${name}
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}
    POSITION_INDEPENDENT_CODE ON
    # The version script chooses the exports, whatever default a parent project has set.
    CXX_VISIBILITY_PRESET default
    VISIBILITY_INLINES_HIDDEN ON)
  target_compile_options(${target} PRIVATE -ffunction-sections -fdata-sections)

  if(NOT BUILD_SHARED_LIBS)
    target_link_libraries(${target} INTERFACE "$<$<LINK_LANGUAGE:C>:${mayday_cxx_runtime}>")
  endif()
  if(NOT CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    return()
  endif()
  # Without this, position-independent code is not inlined.
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  if(BUILD_SHARED_LIBS)
    mayday_private_exports(${name} private_exports)
    # In 1.0 the rules had no C API. So only a C++ host of 1.0 asks them for MAYDAY_1, and without
    # that version it fails to load.
    set(c_version MAYDAY_1)
    if(name STREQUAL "rules")
      set(c_version MAYDAY_RULES_1)
    endif()
    set(script ${CMAKE_CURRENT_BINARY_DIR}/exports.map)
    configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/exports.map.in ${script} @ONLY)
    target_link_options(${target} PRIVATE LINKER:--version-script=${script} LINKER:--gc-sections
                        LINKER:-z,noseparate-code)
    set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS ${script})
    set_target_properties(${target} PROPERTIES INTERPROCEDURAL_OPTIMIZATION_RELEASE ${mayday_lto})
    # Nothing is thrown through these libraries. With -g a debugger still gets its own tables.
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-fno-asynchronous-unwind-tables>)
  endif()
endfunction()
