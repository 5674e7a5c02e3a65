# Most of the time that a small file takes to compile goes to its headers, so a library is compiled
# in a few batches. CMake's own unity builds leave out every file that has an option of its own.

# The sources, by pattern, that are optimised for size. They read policy and facts, or write text,
# and inlining would triple them. Recognition, the SIP reader and the machine stay fast.
set(mayday_compact_rules admission/* c_api/* core/* identity/equipment.cpp identity/imsi.cpp
                         policy/* facts/* message/* location/p*.cpp
                         location/civic_address.cpp location/timestamp.cpp numbers/*_lists.cpp
                         numbers/cen_report.cpp numbers/list_lifetime.cpp
                         numbers/classifier.cpp numbers/emergency_numbers.cpp)
set(mayday_compact_engine c_api/* facts.cpp list_facts.cpp)
set(mayday_compact_recorder *)
set(mayday_compact_policy_json *)
# A shared library cannot leave out what its host never calls, so there the machine is compact too.
if(BUILD_SHARED_LIBS)
  list(APPEND mayday_compact_rules call/* cellular/* domain/* identity/* location/* wlan/*)
  set(mayday_compact_engine c_api/* *.cpp)
endif()

# The sources that are compiled alone.
set(mayday_solitary_engine machines.cpp)

# The files of src/ that match any of the patterns which follow.
function(mayday_match result)
  list(TRANSFORM ARGN PREPEND src/)
  file(GLOB sources ${ARGN})
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# Adds to `target` the file <name>.cpp, which includes the sources that follow.
function(mayday_add_batch target name)
  if(NOT ARGN)
    return()
  endif()
  list(TRANSFORM ARGN REPLACE "(.+)" "#include \"\\1\"\n")
  list(JOIN ARGN "" includes)
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "@includes@" @ONLY)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
endfunction()

# Gives mayday_<name> the sources in the src/ folder beside the caller.
function(mayday_add_sources name)
  file(GLOB_RECURSE fast CONFIGURE_DEPENDS src/*.cpp)
  mayday_match(compact ${mayday_compact_${name}})
  set_property(SOURCE ${compact} ${CMAKE_CURRENT_BINARY_DIR}/${name}_compact.cpp
               APPEND PROPERTY COMPILE_OPTIONS $<$<CONFIG:Release,RelWithDebInfo>:-Os>)
  list(REMOVE_ITEM fast ${compact})
  # The benchmarks gain up to a fifth by -O3. g++ rations inlining in a large file, which a batch is.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT BUILD_SHARED_LIBS)
    set_property(SOURCE ${CMAKE_CURRENT_BINARY_DIR}/${name}_fast.cpp
                 APPEND PROPERTY COMPILE_OPTIONS $<$<CONFIG:Release>:-O3> --param=large-unit-insns=200000)
  endif()
  foreach(source IN LISTS mayday_solitary_${name})
    target_sources(mayday_${name} PRIVATE src/${source})
    list(REMOVE_ITEM fast ${CMAKE_CURRENT_SOURCE_DIR}/src/${source})
    list(REMOVE_ITEM compact ${CMAKE_CURRENT_SOURCE_DIR}/src/${source})
  endforeach()
  list(REMOVE_DUPLICATES compact)
  mayday_add_batch(mayday_${name} ${name}_fast ${fast})
  mayday_add_batch(mayday_${name} ${name}_compact ${compact})
  set_target_properties(mayday_${name} PROPERTIES UNITY_BUILD OFF)
endfunction()
