# What a program needs beyond the C runtime when a C compiler links it with a static library.
set(mayday_cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(REMOVE_ITEM mayday_cxx_runtime c ${CMAKE_C_IMPLICIT_LINK_LIBRARIES})
list(REMOVE_DUPLICATES mayday_cxx_runtime)

# The patterns for what a library exports of mayday::detail. The engine keeps its machine to itself,
# and gives only what engine/internal/ declares.
function(mayday_private_exports name result)
  set(mangled_names *)
  if(name STREQUAL "engine")
    set(mangled_names 6CEvent* 9engine_of* 9Inspector*)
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
    set(script ${CMAKE_CURRENT_BINARY_DIR}/exports.map)
    configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/exports.map.in ${script} @ONLY)
    target_link_options(${target} PRIVATE LINKER:--version-script=${script} LINKER:--gc-sections)
    set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS ${script})
  endif()
endfunction()
