find_package(nlohmann_json 3.9 REQUIRED)

# The reader of JSON and of policy files. The library below and the command are built from the same
# objects, so their messages cannot differ. A shared library exports none of it.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS reading/*.cpp)
add_library(mayday_json_reading OBJECT ${sources})
mayday_configure(mayday_json_reading)
target_include_directories(mayday_json_reading PUBLIC reading)
target_link_libraries(mayday_json_reading
  PUBLIC mayday::recorder mayday_engine_internal
  PRIVATE nlohmann_json::nlohmann_json)
set_target_properties(mayday_json_reading PROPERTIES
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 16)
set_source_files_properties(reading/json/parser.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# g++ takes the unused alternatives of std::variant for uninitialised values.
target_compile_options(mayday_json_reading PRIVATE -ffunction-sections -fdata-sections
  $<$<NOT:$<CONFIG:Debug>>:-Os> $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

mayday_library(policy_json)
target_sources(mayday_policy_json PRIVATE $<TARGET_OBJECTS:mayday_json_reading>)
target_include_directories(mayday_policy_json PRIVATE reading ../src)
target_link_libraries(mayday_policy_json
  PUBLIC mayday::engine
  PRIVATE mayday::recorder $<BUILD_INTERFACE:mayday_engine_internal>)
