// A masked recording says that there was a place or a cell, and not which.

#include "mask.hpp"
#include "mayday/location/access_info.hpp"

namespace mayday::detail {
namespace {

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
  const std::optional<Place> place = Place::read(location.place, problems);
  ReportedPlace& masked = location.place = {};
  if (!place) {
    if (!problems.empty()) masked.latitude = masked.longitude = 999;
    return;
  }
  if (place != place_) ++places_seen_;
  place_ = place;
  // The method tells one stand-in from the next. The time is no secret, as every line has one.
  masked.method = keep("masked-" + std::to_string(places_seen_));
  masked.timestamp = keep(place->timestamp());
  if (place->position()) {
    masked.latitude = -90;  // The South Pole
    masked.longitude = 0;
  } else {
    static constexpr CivicPart antarctica[] = {{"country", "AQ"}};
    masked.civic = antarctica;
  }
}

}  // namespace mayday::detail
