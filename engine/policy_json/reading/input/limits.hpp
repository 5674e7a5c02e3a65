#pragma once

#include <cstddef>

#include "policy/keys.hpp"

/// What the command reads at most. docs/formats.md lists these beside the engine's own limits.
namespace mayday::tools::limits {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20U;

inline constexpr std::size_t file_bytes = 64 * mebibyte;
inline constexpr std::size_t pipe_line_bytes = mebibyte;
/// Of JSON, and of protocol-buffer text.
inline constexpr std::size_t nesting = 32;
/// In one JSON document. Each line of JSON Lines is a document.
inline constexpr std::size_t json_values = 2'000'000;
inline constexpr std::size_t steps = 1'000'000;
/// Of any list but the steps.
inline constexpr std::size_t list_entries = detail::max_policy_list;
/// Reading stops after this many.
inline constexpr std::size_t faults = 1000;

}  // namespace mayday::tools::limits
