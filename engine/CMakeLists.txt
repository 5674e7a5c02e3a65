find_package(Boost 1.74 REQUIRED)

mayday_library(engine)
target_link_libraries(mayday_engine
  PUBLIC mayday::rules
  PRIVATE $<BUILD_INTERFACE:Boost::boost> $<BUILD_INTERFACE:mayday_engine_internal>)
target_compile_definitions(mayday_engine
  PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)

# Headers that the recorder and the tools share with the engine. They are not installed.
add_library(mayday_engine_internal INTERFACE)
target_include_directories(mayday_engine_internal INTERFACE internal)

# Nothing of Boost.MSM leaves these two files.
set_source_files_properties(src/machines.cpp src/chart.cpp
  PROPERTIES COMPILE_OPTIONS -fvisibility=hidden SKIP_UNITY_BUILD_INCLUSION ON)

# Inspector::chart(). Only the tools draw the chart, so a handset does not carry it.
add_library(mayday_engine_chart STATIC EXCLUDE_FROM_ALL src/chart.cpp)
mayday_configure(mayday_engine_chart)
target_include_directories(mayday_engine_chart PRIVATE src)
target_link_libraries(mayday_engine_chart PRIVATE mayday::engine mayday_engine_internal Boost::boost)
target_compile_definitions(mayday_engine_chart
  PRIVATE $<TARGET_PROPERTY:mayday_engine,COMPILE_DEFINITIONS>)
target_compile_options(mayday_engine_chart PRIVATE -O0)
