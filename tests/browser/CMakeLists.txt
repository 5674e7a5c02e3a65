set(ladder_test "browser: Chromium draws the ladder, keeps text as text, and fetches nothing")
add_test(NAME ${ladder_test}
  COMMAND ${MAYDAY_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/ladder_test.py $<TARGET_FILE:mayday>
          ${skip_code})
set_tests_properties(${ladder_test} PROPERTIES SKIP_RETURN_CODE ${skip_code} TIMEOUT 300)
