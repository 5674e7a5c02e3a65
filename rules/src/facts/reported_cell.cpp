#include "facts/reported_cell.hpp"

#include "facts/situation.hpp"
#include "identity/network_codes.hpp"
#include "mayday/access/feature_support.hpp"
#include "mayday/location/access_info.hpp"

namespace mayday::detail {
namespace {

void take_flags(Cell& cell, const FeatureSupport& support) {
  // An NR cell with the element of EPS is a secondary cell, and its call runs over LTE.
  const bool is_nr = cell.rat == Rat::nr && support.core == CoreNetwork::fivegs;
  const auto is_here = [is_nr](OfferedOn offer) {
    return offer == OfferedOn::both || offer == (is_nr ? OfferedOn::nr : OfferedOn::lte);
  };
  // In limited service the flag is the cell's broadcast, of which no accept message speaks.
  const bool is_broadcast = cell.service == Service::limited && cell.emergency_bearers;
  cell.ims_voice = support.ims_voice;
  cell.emergency_bearers = is_broadcast || is_here(support.emergency_bearers);
  cell.emergency_fallback = is_here(support.emergency_fallback);
}

}  // namespace

Cell reported_cell(const Cell& given, Bytes feature_support, Problems& problems) {
  Cell cell = with_implied_service(given);
  cell.plmn = unless_placeholder(cell.plmn);
  if (cell.cell_id && !has_valid_ids(cell)) {
    problems.push_back(Problem::of("cell_id: it or the area is too large for ", name_of(cell.rat)));
    cell.cell_id.reset();
  }
  if (feature_support.empty() || cell.rat == Rat::none) return cell;
  if (cell.rat != Rat::lte && cell.rat != Rat::nr) {
    problems.push_back(Problem::of("feature support is ignored on ", name_of(cell.rat)));
  } else if (const auto support = decode_feature_support(feature_support, problems)) {
    take_flags(cell, *support);
  }
  return cell;
}

}  // namespace mayday::detail
