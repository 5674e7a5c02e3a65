include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# An installation can be moved, so each of its paths is written relative to another.
function(mayday_relative_path result from to)
  cmake_path(ABSOLUTE_PATH from BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX})
  cmake_path(ABSOLUTE_PATH to BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX})
  file(RELATIVE_PATH path ${from} ${to})
  set(${result} ${path} PARENT_SCOPE)
endfunction()

function(mayday_install_pkg_config name description requires libs)
  set(folder ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
  mayday_relative_path(to_headers ${folder} ${CMAKE_INSTALL_INCLUDEDIR})
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/mayday.pc.in ${name}.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.pc DESTINATION ${folder})
endfunction()

# The libraries and their headers
foreach(library mayday_rules mayday_engine mayday_recorder mayday_policy_json)
  if(NOT TARGET ${library})
    continue()
  endif()
  get_target_property(folder ${library} SOURCE_DIR)
  set_target_properties(${library} PROPERTIES INSTALL_RPATH $ORIGIN)
  install(TARGETS ${library} EXPORT mayday INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY ${folder}/include/ TYPE INCLUDE)
endforeach()

# Not CMAKE_INSTALL_DOCDIR, which bears the name of a parent project.
install(FILES NOTICE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/mayday)

# find_package(mayday)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/mayday)
configure_file(${CMAKE_CURRENT_LIST_DIR}/mayday-config.cmake.in mayday-config.cmake @ONLY)
write_basic_package_version_file(mayday-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT mayday NAMESPACE mayday:: FILE mayday-targets.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/mayday-config.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/mayday-config-version.cmake
        DESTINATION ${package_folder})

# pkg-config. An installation is either static or shared, so a user need not say --static.
set(engine_requires "")
set(engine_libs mayday_engine mayday_rules)
if(NOT BUILD_SHARED_LIBS)
  set(engine_requires pugixml)
  list(APPEND engine_libs ${mayday_cxx_runtime})
endif()
list(TRANSFORM engine_libs PREPEND -l REGEX "^[^/-]")
list(JOIN engine_libs " " engine_libs)
mayday_install_pkg_config(mayday "${PROJECT_DESCRIPTION}" "${engine_requires}" "${engine_libs}")
mayday_install_pkg_config(mayday-recorder "Records the events of a Mayday engine for replay"
                          "mayday = ${PROJECT_VERSION}" -lmayday_recorder)
if(TARGET mayday_policy_json)
  mayday_install_pkg_config(mayday-policy-json "Reads a Mayday policy from JSON"
                            "mayday-recorder = ${PROJECT_VERSION}" -lmayday_policy_json)
endif()

# The command, the schemas of what it reads, and the samples that `mayday fuzz` starts from
if(TARGET mayday)
  if(BUILD_SHARED_LIBS)
    mayday_relative_path(to_libraries ${CMAKE_INSTALL_BINDIR} ${CMAKE_INSTALL_LIBDIR})
    set_target_properties(mayday PROPERTIES INSTALL_RPATH $ORIGIN/${to_libraries})
  endif()
  install(TARGETS mayday)
  install(DIRECTORY schemas fixtures DESTINATION ${CMAKE_INSTALL_DATADIR}/mayday
          PATTERN fuzz EXCLUDE)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(${CMAKE_CURRENT_LIST_DIR}/deb.cmake)
endif()
