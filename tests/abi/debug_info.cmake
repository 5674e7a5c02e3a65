# For the build of scripts/check-abi. Describing the types of Boost.MSM takes g++ minutes, and they
# are no part of the C API.
cmake_language(DEFER CALL set_property SOURCE ${PROJECT_SOURCE_DIR}/engine/src/machines.cpp
               TARGET_DIRECTORY mayday_engine APPEND PROPERTY COMPILE_OPTIONS -g0)
