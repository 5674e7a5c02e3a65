# Compares the national table with libphonenumber, where that is installed.
find_path(PHONENUMBER_INCLUDE_DIR phonenumbers/shortnumberinfo.h)
find_library(PHONENUMBER_LIBRARY phonenumber)

set(name "national: the table agrees with libphonenumber")
if(PHONENUMBER_INCLUDE_DIR AND PHONENUMBER_LIBRARY)
  add_executable(mayday_national_test agreement.cpp)
  mayday_configure(mayday_national_test)
  target_include_directories(mayday_national_test SYSTEM PRIVATE ${PHONENUMBER_INCLUDE_DIR})
  target_link_libraries(mayday_national_test PRIVATE mayday::rules ${PHONENUMBER_LIBRARY})
  add_test(NAME ${name} COMMAND mayday_national_test)
else()
  add_test(NAME ${name} COMMAND sh -c [[
    echo "libphonenumber was not found when CMake ran (Debian: libphonenumber-dev)."
    if [ "$MAYDAY_REQUIRE_PEERS" = 1 ]; then exit 1; else exit 77; fi]])
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endif()
