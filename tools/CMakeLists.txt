find_package(CLI11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(mayday_tools STATIC ${sources})
mayday_configure(mayday_tools)
target_include_directories(mayday_tools PUBLIC src)
target_link_libraries(mayday_tools
  PUBLIC mayday_json_reading mayday::recorder mayday_engine_internal mayday_engine_inspection
  PRIVATE CLI11::CLI11 pugixml::pugixml Threads::Threads)

# Batches and light optimisation keep the first build short. CLI11 has one file, which is compiled
# alone.
set_target_properties(mayday_tools PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 10)
target_compile_options(mayday_tools PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
set_source_files_properties(src/command/command.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(src/command/command.cpp PROPERTIES
  COMPILE_OPTIONS -O0 COMPILE_DEFINITIONS MAYDAY_COMMAND_VERSION="${PROJECT_VERSION}")
# At -O1, g++ takes the unused alternatives of std::variant for uninitialised values.
target_compile_options(mayday_tools PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

add_executable(mayday main.cpp)
mayday_configure(mayday)
target_link_libraries(mayday PRIVATE mayday_tools)
set_target_properties(mayday PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
