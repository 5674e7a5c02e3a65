find_package(Catch2 REQUIRED)
include(Catch)

if(Catch2_VERSION VERSION_LESS 3)
  add_library(mayday_catch STATIC support/catch_main.cpp)
  target_link_libraries(mayday_catch PUBLIC Catch2::Catch2)
  target_compile_features(mayday_catch PUBLIC cxx_std_17)
  target_compile_options(mayday_catch PRIVATE -O0)
else()
  add_library(mayday_catch INTERFACE)
  target_link_libraries(mayday_catch INTERFACE Catch2::Catch2WithMain)
endif()

# The exit code of a test that cannot run on this machine.
set(skip_code 77)

# One test program from every .cpp file under tests/<folder>, linked with the libraries that follow.
function(mayday_tests folder)
  set(target mayday_${folder}_tests)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${target} ${sources})
  mayday_configure(${target})
  # Batches and no optimisation: Catch2's header costs more to compile than the tests do to run.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 8)
  target_compile_options(${target} PRIVATE -O0)
  target_include_directories(${target} PRIVATE .)
  target_compile_definitions(${target} PRIVATE MAYDAY_FIXTURES="${PROJECT_SOURCE_DIR}/fixtures")
  target_link_libraries(${target} PRIVATE mayday_catch ${ARGN})
  # An exhaustive test takes minutes under the sanitizers. The plain build runs those.
  # A test that goes through all scenarios takes a sample there, since all are replayed anyway.
  if(MAYDAY_SANITIZE)
    set(chosen TEST_SPEC "~[exhaustive]")
    target_compile_definitions(${target} PRIVATE MAYDAY_SCENARIO_STRIDE=8)
  endif()
  catch_discover_tests(${target} ${chosen} TEST_PREFIX "${folder}: "
                       PROPERTIES SKIP_RETURN_CODE ${skip_code})
endfunction()

mayday_tests(rules mayday::rules)
target_sources(mayday_rules_tests PRIVATE support/allocations.cpp)

mayday_tests(peers mayday::rules)
target_compile_definitions(mayday_peers_tests PRIVATE MAYDAY_SKIP_CODE=${skip_code}
                           MAYDAY_RFCS="${PROJECT_SOURCE_DIR}/build-rfcs")
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(sofia QUIET IMPORTED_TARGET sofia-sip-ua)
endif()
if(sofia_FOUND)
  target_compile_definitions(mayday_peers_tests PRIVATE MAYDAY_HAVE_SOFIA)
  target_link_libraries(mayday_peers_tests PRIVATE PkgConfig::sofia)
endif()

if(MAYDAY_BUILD_TOOLS)
  find_package(pugixml REQUIRED)
  mayday_tests(tools mayday_tools pugixml::pugixml)
  add_subdirectory(tools)
  add_subdirectory(browser)
  add_subdirectory(docs)

  mayday_tests(engine mayday_tools)
  target_sources(mayday_engine_tests PRIVATE support/allocations.cpp)
  if(MAYDAY_SANITIZE)  # Everything is then many times slower.
    target_compile_definitions(mayday_engine_tests PRIVATE MAYDAY_MANY_CALLS=10000)
  else()
    target_compile_definitions(mayday_engine_tests PRIVATE MAYDAY_MANY_CALLS=1000000)
  endif()

  mayday_tests(recorder mayday_tools)
  mayday_tests(c_api mayday_tools)
  target_sources(mayday_c_api_tests PRIVATE c_api/c99_host.c support/allocations.cpp)
  set_source_files_properties(c_api/c99_host.c PROPERTIES COMPILE_OPTIONS "-std=c99;-pedantic")
  if(NOT MAYDAY_SANITIZE)
    target_compile_definitions(mayday_c_api_tests PRIVATE $<$<CONFIG:Release>:MAYDAY_MEASURES_STACK>)
  endif()

  mayday_tests(policy_json mayday::policy_json mayday_tools)
endif()

add_subdirectory(abi)
add_subdirectory(fuzz)
if(NOT MAYDAY_SANITIZE)  # It only compares a table with its source.
  add_subdirectory(national)
endif()
