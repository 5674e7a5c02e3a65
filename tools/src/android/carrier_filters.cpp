#include "android/carrier_filters.hpp"

#include <filesystem>
#include <regex>

#include "core/digits.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday::tools {
namespace {

constexpr std::size_t longest_filter_pattern = 256;
constexpr std::size_t most_filter_repeats = 1000;

/// Empty if `name` lacks the marker.
std::string_view digits_after(std::string_view marker, std::string_view name) {
  const std::size_t at = name.find(marker);
  if (at == std::string_view::npos) return {};
  name.remove_prefix(at + marker.size());
  return name.substr(0, name.find_first_not_of(detail::decimal));
}

FilterVerdict verdict_if(bool passes) {
  return passes ? FilterVerdict::passes : FilterVerdict::fails;
}

/// std::regex copies what {n,m} repeats, and walks the copies on the stack.
bool is_small_pattern(std::string_view pattern) {
  std::size_t repeats = 1;
  for (std::size_t at = 0; at < pattern.size() && repeats <= most_filter_repeats; ++at) {
    if (pattern[at] != '{' && pattern[at] != ',') continue;
    const std::string_view count = digits_after("", pattern.substr(at + 1));
    repeats *= count.size() > 3 ? most_filter_repeats + 1 : detail::decimal_value(count) + 1;
  }
  return pattern.size() <= longest_filter_pattern && repeats <= most_filter_repeats;
}

FilterVerdict match_whole(std::string pattern, std::string_view text) {
  // In an Android resource a backslash is written twice.
  for (std::size_t at = pattern.find("\\\\"); at < longest_filter_pattern;
       at = pattern.find("\\\\", at + 1)) {
    pattern.erase(at, 1);
  }
  if (!is_small_pattern(pattern)) return FilterVerdict::unreadable;
  auto syntax = std::regex::ECMAScript | std::regex::icase;
#ifdef __GLIBCXX__
  syntax |= std::regex_constants::__polynomial;  // No pattern may take exponential time.
#endif
  try {
    return verdict_if(std::regex_match(text.begin(), text.end(), std::regex(pattern, syntax)));
  } catch (const std::regex_error&) {
    return FilterVerdict::unreadable;
  }
}

FilterVerdict judge_network(const CarrierFilter& filter, const CarrierSim& sim) {
  if (!sim.plmn && !sim.imsi) return FilterVerdict::unknown;
  const std::string_view wanted = ascii::trimmed(filter.value);
  const auto plmn = (sim.plmn ? *sim.plmn : sim.imsi->home()).text();
  return verdict_if(wanted ==
                    (filter.name == "mcc" ? plmn.view().substr(0, 3) : plmn.view().substr(4)));
}

FilterVerdict judge_group(const CarrierFilter& filter, const std::optional<std::string>& group) {
  if (!group) return FilterVerdict::unknown;
  const std::string_view wanted = ascii::trimmed(filter.value);
  const bool is_prefix = filter.name.find("_prefix") != std::string::npos;
  return verdict_if(is_prefix ? !wanted.empty() && ascii::starts_ignoring_case(*group, wanted)
                              : ascii::equal_ignoring_case(*group, wanted));
}

}  // namespace

CarrierSim sim_named_by(std::string_view path) {
  const std::string name = std::filesystem::path(path).filename().string();
  CarrierSim sim{detail::whole_number(digits_after("carrier_config_carrierid_", name))};
  if (const Result<Plmn> plmn = Plmn::parse(digits_after("carrier_config_mccmnc_", name)))
    sim.plmn = *plmn;
  return sim;
}

bool is_file_for(const CarrierSim& named, const CarrierSim& sim) {
  const bool knows_network = sim.plmn || sim.imsi;
  if (!sim.carrier_id && !knows_network) return true;
  if (named.carrier_id) return !sim.carrier_id || named.carrier_id == sim.carrier_id;
  if (!named.plmn) return true;
  return knows_network && *named.plmn == (sim.plmn ? *sim.plmn : sim.imsi->home());
}

FilterVerdict judge_filter(const CarrierFilter& filter, const CarrierSim& sim) {
  const std::string& name = filter.name;
  if (name == "mcc" || name == "mnc") return judge_network(filter, sim);
  if (name == "gid1" || name == "gid1_prefix") return judge_group(filter, sim.gid1);
  if (name == "gid2" || name == "gid2_prefix") return judge_group(filter, sim.gid2);
  if (name == "cid" && sim.carrier_id) {
    return verdict_if(detail::whole_number(ascii::trimmed(filter.value)) == sim.carrier_id);
  }
  if (name == "imsi" && sim.imsi) return match_whole(filter.value, *sim.imsi);
  if (name == "spn" && sim.spn) {
    const bool wants_none = ascii::equal_ignoring_case(filter.value, "null");
    return wants_none ? verdict_if(sim.spn->empty()) : match_whole(filter.value, *sim.spn);
  }
  return FilterVerdict::unknown;
}

}  // namespace mayday::tools
