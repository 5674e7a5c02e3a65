// A masked recording says that there was a place or a cell, and not which.

#include <algorithm>

#include "mask.hpp"
#include "mayday/location/access_info.hpp"

namespace mayday::detail {
namespace {

/// More than one, since the engine keeps its place when an older one is reported.
constexpr std::size_t places_kept = 8;

/// The first is sound, and each of the others is one problem.
constexpr std::array<CivicPart, 1 + Problems::capacity> stand_in_address{
    {{"country", "AQ"}, {"bad1", "?"}, {"bad2", "?"}, {"bad3", "?"}, {"bad4", "?"}}};

void hide_id(Cell& cell) {
  if (cell.cell_id) cell.cell_id = has_valid_ids(cell) ? 1 : std::uint64_t{1} << 40U;
}

}  // namespace

void Mask::hide(event::Cellular& cellular, Secrets<1> /*secrets*/) { hide_id(cellular.cell); }

void Mask::hide(event::Done& done, Secrets<1> /*secrets*/) {
  if (done.cell) hide_id(*done.cell);
}

void Mask::hide(event::Location& location, Secrets<9> /*secrets*/) {
  Problems problems;
  const std::optional<CallerPlace> place = CallerPlace::read(location.place, problems);
  ReportedPlace& masked = location.place = {};
  if (!place) {
    masked.civic = {stand_in_address.data() + 1, problems.size()};
    return;
  }
  const auto later =
      static_cast<std::size_t>(std::find(places_.begin(), places_.end(), *place) - places_.begin());
  const bool is_new = later == places_.size();
  const std::size_t number = is_new ? ++places_seen_ : places_seen_ - later;
  if (is_new) places_.push_front(*place);
  if (places_.size() > places_kept) places_.pop_back();
  // The method tells one stand-in from the next. The time is no secret, as every line has one.
  masked.method = keep("masked-" + std::to_string(number));
  masked.timestamp = keep(place->timestamp());
  if (place->position()) {
    masked.latitude = -90;  // The South Pole
    masked.longitude = 0;
  }
  masked.civic = {stand_in_address.data(), 1 + problems.size()};
}

}  // namespace mayday::detail
