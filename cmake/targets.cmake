include(${CMAKE_CURRENT_LIST_DIR}/batches.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/linkage.cmake)

if(MAYDAY_FUZZ)
  if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
    message(FATAL_ERROR "MAYDAY_FUZZ needs clang: add -DCMAKE_CXX_COMPILER=clang++")
  endif()
  set(MAYDAY_SANITIZE address,undefined,fuzzer-no-link)
  add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS)
  # The default linker takes seconds over each instrumented program.
  find_program(MAYDAY_LLD ld.lld)
  if(MAYDAY_LLD)
    add_link_options(-fuse-ld=lld)
  endif()
endif()

# The settings that every target of the project shares.
function(mayday_configure target)
  # A host's folder that has enabled only C knows no C++ compiler, and would refuse the feature.
  target_compile_features(${target} PUBLIC $<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_17>)
  # Boost 1.74's MSM does not compile as C++20, which a parent project may have chosen.
  set_target_properties(${target} PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS OFF)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion
                         $<$<BOOL:${MAYDAY_WERROR}>:-Werror>)
  if(MAYDAY_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${MAYDAY_SANITIZE}
                           -fno-sanitize-recover=all -fno-omit-frame-pointer)
    target_link_options(${target} PUBLIC -fsanitize=${MAYDAY_SANITIZE})
  endif()
endfunction()

# The library mayday::<name>, from the include/ and src/ folders beside the caller.
function(mayday_library name)
  add_library(mayday_${name})
  mayday_add_sources(${name})
  add_library(mayday::${name} ALIAS mayday_${name})
  mayday_configure(mayday_${name})
  target_include_directories(mayday_${name}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    PRIVATE src)
  target_compile_options(mayday_${name} PRIVATE -fno-exceptions)
  # On x86, g++ would copy short texts with string instructions, which are slow to start, and
  # small structures with wide loads, which wait for the narrow stores before them.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
    target_compile_options(mayday_${name} PRIVATE -mstringop-strategy=libcall -fno-tree-vectorize)
  endif()
  # UBSan checks a shared_ptr's control block by its type information, wherever it was made.
  if(NOT MAYDAY_SANITIZE)
    target_compile_options(mayday_${name} PRIVATE -fno-rtti)
  endif()
  target_compile_definitions(mayday_${name} PRIVATE MAYDAY_LIBRARY_VERSION="${PROJECT_VERSION}")
  mayday_linkage(${name})
endfunction()
