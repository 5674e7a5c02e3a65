add_test(NAME "docs: every link leads to a file or a heading"
  COMMAND ${MAYDAY_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/links_test.py ${PROJECT_SOURCE_DIR})

# The tutorial installs an ordinary build of a clone, so no other kind of build can stand in for it.
if(PROJECT_IS_TOP_LEVEL AND MAYDAY_INSTALL AND NOT MAYDAY_SANITIZE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(tutorial_test "docs: every command of the tutorial does what the page says")
  add_test(NAME ${tutorial_test}
    COMMAND ${MAYDAY_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/tutorial_test.py ${PROJECT_SOURCE_DIR}
            ${PROJECT_BINARY_DIR} ${skip_code})
  # The host is compiled as the libraries were, which matters in a build for coverage.
  set_tests_properties(${tutorial_test} PROPERTIES SKIP_RETURN_CODE ${skip_code}
    ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};CXXFLAGS=${CMAKE_CXX_FLAGS}")
endif()
