#pragma once

#include <cstddef>

/// For a test program that is built with allocations.cpp.
namespace mayday::test {

/// The calls of operator new since the program started.
std::size_t allocation_count();
/// The bytes that they asked for.
std::size_t allocated_bytes();

template <class Work>
std::size_t allocations_of(const Work& work) {
  const std::size_t before = allocation_count();
  work();
  return allocation_count() - before;
}

}  // namespace mayday::test
