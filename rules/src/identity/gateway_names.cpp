#include "mayday/identity/gateway_names.hpp"

#include "core/input.hpp"
#include "name_builder.hpp"

namespace mayday {
namespace {

using detail::NameBuilder;

constexpr std::string_view public_domain = ".pub.3gppnetwork.org";
constexpr std::string_view wapn_label = "w-apn.";

/// TS 23.003 14.7: an encoded W-APN has at most 100 octets, which is one more than its text.
constexpr std::size_t longest_wapn = 99;

std::string_view epdg_labels(EpdgPurpose purpose) {
  return purpose == EpdgPurpose::emergency ? "sos.epdg.epc." : "epdg.epc.";
}

using AreaLabels = Text<36>;
AreaLabels area_labels(Area area) {
  const auto byte = [area](unsigned index) {
    return detail::padded<2>(area.code >> (8 * index), detail::lower_hex);
  };
  if (area.kind == Area::Kind::location) return AreaLabels::of("lac", byte(1), byte(0), '.');
  if (area.kind == Area::Kind::eps_tracking) {
    return AreaLabels::of("tac-lb", byte(0), ".tac-hb", byte(1), ".tac.");
  }
  return AreaLabels::of("tac-lb", byte(0), ".tac-mb", byte(1), ".tac-hb", byte(2), ".5gstac.");
}

Host country_name(std::string_view labels, Mcc country) {
  return NameBuilder::join<Host>(labels, "mcc", country.text(), ".visited-country", public_domain);
}

/// Removes `suffix` from `name` if it ends so, in any letter case.
bool drop_suffix(std::string_view& name, std::string_view suffix) {
  if (name.size() < suffix.size()) return false;
  if (!ascii::equal_ignoring_case(name.substr(name.size() - suffix.size()), suffix)) return false;
  name.remove_suffix(suffix.size());
  return true;
}

/// Removes `label` and up to three digits from the end of `name`, and returns their value.
std::optional<unsigned> drop_code(std::string_view& name, std::string_view label) {
  const std::string_view code = name.substr(name.find_last_not_of(detail::decimal) + 1);
  name.remove_suffix(code.size());
  if (code.empty() || code.size() > 3 || !drop_suffix(name, label)) return std::nullopt;
  return detail::decimal_value(code);
}

std::optional<Plmn> plmn_of_name(std::string_view name, std::string_view labels) {
  drop_suffix(name, ".");
  if (!drop_suffix(name, public_domain)) return std::nullopt;
  const auto mcc = drop_code(name, ".mcc");
  const auto mnc = drop_code(name, labels);
  const bool at_label_boundary = name.empty() || name.back() == '.';
  if (!mcc || !mnc || !at_label_boundary) return std::nullopt;
  const Text<3> digits = detail::padded<3>(*mnc);
  return *Plmn::parse(
      Text<7>::of(detail::padded<3>(*mcc), '-', digits.view().substr(*mnc < 100 ? 1 : 0)));
}

}  // namespace

Host epdg_name(EpdgPurpose purpose, Plmn plmn) {
  return NameBuilder::in_public_domain_of<Host>(plmn, epdg_labels(purpose));
}

Host epdg_name(EpdgPurpose purpose, Plmn plmn, Area area) {
  return NameBuilder::join<Host>(area_labels(area), epdg_name(purpose, plmn));
}

Host visited_country_name(EpdgPurpose purpose, Mcc country) {
  return country_name(epdg_labels(purpose), country);
}

Host emergency_numbers_name(Mcc country) { return country_name("sos.en.epc.", country); }

std::optional<Plmn> plmn_of_epdg_name(std::string_view name) {
  return plmn_of_name(name, "epdg.epc.mnc");
}

Host n3iwf_name(Plmn plmn) { return NameBuilder::in_public_domain_of<Host>(plmn, "n3iwf.5gc."); }

Host n3iwf_name(Plmn plmn, Area area) {
  if (area.kind == Area::Kind::location) return n3iwf_name(plmn);
  return NameBuilder::join<Host>(area_labels(area), n3iwf_name(plmn));
}

Host visited_country_n3iwf_name(Mcc country) { return country_name("sos.n3iwf.5gc.", country); }

std::optional<Plmn> plmn_of_n3iwf_name(std::string_view name) {
  return plmn_of_name(name, "n3iwf.5gc.mnc");
}

Host wapn_operator_id(Plmn plmn) {
  return NameBuilder::in_public_domain_of<Host>(plmn, wapn_label);
}

Result<Host> wapn_operator_id(const Host& realm) {
  const detail::Input input{"realm", realm};
  const std::size_t size = realm.view().size();
  if (wapn_label.size() + size > longest_wapn) {
    return input.wrong_count(size, "character", "at most 93 in a W-APN");
  }
  if (realm.view().find(':') != detail::npos) return input.problem("is not a domain name");
  return NameBuilder::join<Host>(wapn_label, realm);
}

Host emergency_wapn(Plmn plmn) { return NameBuilder::join<Host>("sos.", wapn_operator_id(plmn)); }

Host emergency_idr() { return NameBuilder::join<Host>("EMERGENCY"); }

}  // namespace mayday
