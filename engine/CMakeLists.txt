find_package(Boost 1.74 REQUIRED)

mayday_library(engine)
target_link_libraries(mayday_engine
  PUBLIC mayday::rules
  PRIVATE $<BUILD_INTERFACE:Boost::boost> $<BUILD_INTERFACE:mayday_engine_internal>)
target_compile_definitions(mayday_engine
  PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)

# The private headers of the rules, and those that the recorder and the tools share with the engine.
add_library(mayday_engine_internal INTERFACE)
target_include_directories(mayday_engine_internal INTERFACE internal ../rules/src)

# The state chart and the verifier's digest. Only the tools need them, so a handset carries neither.
add_library(mayday_engine_inspection STATIC EXCLUDE_FROM_ALL inspection/chart.cpp inspection/digest.cpp)
mayday_configure(mayday_engine_inspection)
target_include_directories(mayday_engine_inspection PRIVATE src)
target_link_libraries(mayday_engine_inspection PRIVATE mayday::engine mayday_engine_internal Boost::boost)
target_compile_definitions(mayday_engine_inspection
  PRIVATE $<TARGET_PROPERTY:mayday_engine,COMPILE_DEFINITIONS>)

# Nothing of Boost.MSM leaves these two files.
set_property(SOURCE src/machines.cpp APPEND PROPERTY COMPILE_OPTIONS -fvisibility=hidden)
set_source_files_properties(inspection/chart.cpp PROPERTIES COMPILE_OPTIONS "-fvisibility=hidden;-O0")
