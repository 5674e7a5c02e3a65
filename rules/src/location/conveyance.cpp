#include "location/conveyance.hpp"

#include <chrono>

namespace mayday::detail {
namespace {

/// After this long, a cell says too little of where the handset is.
constexpr Duration cell_memory = std::chrono::hours(2);
/// Beyond this, an earlier timestamp is taken for a clock that has been corrected. Within it, a
/// greater age is taken for a slower and better receiver.
constexpr Duration longest_overtaking{10'000};

/// In UTC, and without its fraction, a timestamp sorts as text.
std::string_view whole_seconds(const CallerPlace& place) {
  return place.timestamp().substr(0, std::string_view("2026-01-01T00:00:00").size());
}

}  // namespace

bool is_stale(const Fix& fix, const Policy& policy, Time now) {
  return fix.place.position() && now - fix.found_at > policy.location_max_age;
}

const CallerPlace* current_place(const Situation& facts, const Policy& policy, Time now) {
  return facts.fix && !is_stale(*facts.fix, policy, now) ? &facts.fix->place : nullptr;
}

bool is_overtaken(const Fix& reported, const Fix& held, Time now) {
  if (held.found_at - reported.found_at > longest_overtaking) return true;
  const CallerPlace& place = reported.place;
  return !place.timestamp().empty() && whole_seconds(place) < whole_seconds(held.place) &&
         now - held.found_at < longest_overtaking;
}

AccessInfo last_cell_info(const Situation& facts, Slot slot, Time now) {
  for (const Slot each : {slot, other(slot)}) {
    const Cell& cell = facts[each].cell;
    if (has_cell(cell) && cell.cell_id) return cellular_network_info(cell, {});
  }
  if (!facts.last_cell || now - facts.last_cell->lost_at > cell_memory) return {};
  const auto age = std::chrono::floor<std::chrono::seconds>(now - facts.last_cell->lost_at);
  return cellular_network_info(facts.last_cell->cell, age);
}

}  // namespace mayday::detail
