find_package(benchmark REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(bench_sofia REQUIRED IMPORTED_TARGET sofia-sip-ua)
find_library(PHONENUMBER_LIBRARY phonenumber REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(mayday_bench ${sources})
mayday_configure(mayday_bench)
target_include_directories(mayday_bench PRIVATE ..)
target_compile_definitions(mayday_bench
  PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
target_link_libraries(mayday_bench PRIVATE mayday::engine benchmark::benchmark Boost::boost
                      pugixml::pugixml PkgConfig::bench_sofia ${PHONENUMBER_LIBRARY})
