#include "input/suggestions.hpp"

#include <algorithm>
#include <vector>

#include "mayday/core/ascii.hpp"
#include "mayday/core/result.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

constexpr std::string_view milliseconds_suffix = "_ms";
constexpr std::size_t longest_name = 64;

/// The fewest letters to add, drop, change or swap, whatever their case.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  const auto same = [&](std::size_t i, std::size_t j) {
    return ascii::to_lower(a[i - 1]) == ascii::to_lower(b[j - 1]);
  };
  std::vector<std::size_t> table((a.size() + 1) * (b.size() + 1));
  const auto cost = [&](std::size_t i, std::size_t j) -> std::size_t& {
    return table[i * (b.size() + 1) + j];
  };
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      cost(i, j) = i + j;
      if (i == 0 || j == 0) continue;
      cost(i, j) = std::min(
          {cost(i - 1, j) + 1, cost(i, j - 1) + 1, cost(i - 1, j - 1) + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j)) {
        cost(i, j) = std::min(cost(i, j), cost(i - 2, j - 2) + 1);
      }
    }
  }
  return table.back();
}

bool names_a_duration(std::string_view name) {
  return name.size() > milliseconds_suffix.size() &&
         name.substr(name.size() - milliseconds_suffix.size()) == milliseconds_suffix;
}

/// Whether `word` is the duration `name` with no unit, or with another.
bool differs_in_unit(std::string_view word, std::string_view name) {
  if (!names_a_duration(name)) return false;
  name.remove_suffix(milliseconds_suffix.size());
  return word == name || word.substr(0, word.rfind('_')) == name;
}

}  // namespace

std::optional<std::size_t> find_name(std::string_view word, Names names) {
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (ascii::equal_ignoring_case(names[index], word)) return index;
  }
  return std::nullopt;
}

std::string_view closest_name(std::string_view word, Names names) {
  if (word.size() > longest_name) return {};
  std::string_view closest;
  std::size_t least = std::max<std::size_t>(word.size() / 3, 1) + 1;
  for (const std::string_view name : names) {
    const std::size_t distance = differs_in_unit(word, name) ? 1 : edit_distance(word, name);
    if (distance < least && distance < name.size()) {
      closest = name;
      least = distance;
    }
  }
  return closest;
}

std::string unknown_name(std::string_view kind, std::string_view word, Names names,
                         std::string_view listed_by) {
  std::string message = concat("unknown ", kind, ' ', quoted_input(word));
  if (const std::string_view closest = closest_name(word, names); closest.empty()) {
    message += '.';
  } else {
    message += concat("; did you mean \"", closest, '"',
                      names_a_duration(closest) ? ", in milliseconds?" : "?");
  }
  if (!listed_by.empty()) return concat(message, " `", listed_by, "` lists them all");
  return concat(message, " Allowed: ", joined(names, ", "));
}

}  // namespace mayday::tools
