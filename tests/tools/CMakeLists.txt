# Every scenario is a test of its own, except under the sanitizers, where a process is slow to start.
set(fixtures ${PROJECT_SOURCE_DIR}/fixtures)
file(GLOB_RECURSE scenarios CONFIGURE_DEPENDS RELATIVE ${fixtures}
     ${fixtures}/*.json ${fixtures}/*.jsonl)
list(FILTER scenarios EXCLUDE REGEX "(^|/)(policies|fuzz)/")
if(MAYDAY_SANITIZE)
  add_test(NAME "scenario: all" COMMAND mayday replay ${fixtures})
else()
  foreach(scenario IN LISTS scenarios)
    add_test(NAME "scenario: ${scenario}" COMMAND mayday replay ${fixtures}/${scenario})
  endforeach()
endif()

file(GLOB policies CONFIGURE_DEPENDS RELATIVE ${fixtures} ${fixtures}/policies/*.json)
foreach(policy IN LISTS policies)
  add_test(NAME "policy: ${policy}" COMMAND mayday policy ${fixtures}/${policy})
endforeach()

# The system's own Python comes first: it is the one that sees the system's packages.
find_program(MAYDAY_PYTHON python3 HINTS /usr/bin REQUIRED)

add_test(NAME "tools: the real process answers each line at once, and colours only a terminal"
  COMMAND ${MAYDAY_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/process_test.py $<TARGET_FILE:mayday>)

if(MAYDAY_SANITIZE)  # The test below runs none of our code.
  return()
endif()

set(schema_test "peers: python3-jsonschema accepts the fixtures and refuses wrong files")
add_test(NAME ${schema_test}
  COMMAND ${MAYDAY_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/schemas_test.py ${PROJECT_SOURCE_DIR}
          ${skip_code})
set_tests_properties(${schema_test} PROPERTIES SKIP_RETURN_CODE ${skip_code})
