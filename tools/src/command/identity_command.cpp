#include "command/common.hpp"
#include "json/parser.hpp"
#include "mayday/identity/gateway_names.hpp"
#include "mayday/identity/ims_identities.hpp"
#include "mayday/identity/nai.hpp"

namespace mayday::tools {
namespace {

/// Of a name whose spelling has not been read in that clause.
constexpr std::string_view recalled_n3iwf_clause = "28.3.2.2 (recalled)";

/// Writes the names that each part of a handset's identity allows.
class IdentityTable {
 public:
  explicit IdentityTable(JsonWriter& json) : json_(json) {}

  void add_card(const Imsi& imsi) {
    row("ims_home_domain", "13.2", ims_home_domain(imsi.home()));
    row("ims_private_identity", "13.3", ims_private_identity(imsi));
    row("ims_temporary_identity", "13.4B", ims_temporary_identity(imsi));
    row("epc_root_nai", "19.3.2", epc_root_nai(imsi, CardMethod::aka));
    row("epc_emergency_nai", "19.3.9", epc_emergency_nai(imsi, CardMethod::aka));
    row("epc_emergency_nai_aka_prime", "19.3.9", epc_emergency_nai(imsi, CardMethod::aka_prime));
    row("iwlan_root_nai", "14.3", iwlan_root_nai(imsi, CardMethod::aka));
    row("iwlan_emergency_nai", "14.8", iwlan_emergency_nai(imsi, CardMethod::aka));
    row("iwlan_emergency_nai_sim", "14.8", iwlan_emergency_nai(imsi, CardMethod::sim));
    add_network("home_", imsi.home());
  }

  void add_roaming(const Imsi& imsi, Plmn visited) {
    row("epc_decorated_nai", "19.3.3", epc_decorated_nai(imsi, CardMethod::aka, visited));
    row("iwlan_decorated_nai", "14.4", iwlan_decorated_nai(imsi, CardMethod::aka, visited));
    row("iwlan_decorated_emergency_nai", "14.8",
        iwlan_decorated_emergency_nai(imsi, CardMethod::aka, visited));
    row("iwlan_decorated_emergency_nai_sim", "14.8",
        iwlan_decorated_emergency_nai(imsi, CardMethod::sim, visited));
  }

  void add_network(std::string_view prefix, Plmn plmn) {
    row(concat(prefix, "emergency_epdg"), "19.4.2.9A.2", epdg_name(EpdgPurpose::emergency, plmn));
    row(concat(prefix, "ordinary_epdg"), "19.4.2.9.2", epdg_name(EpdgPurpose::ordinary, plmn));
    row(concat(prefix, "iwlan_emergency_realm"), "14.8", iwlan_emergency_realm(plmn));
    row(concat(prefix, "emergency_wapn"), "14.7.1", emergency_wapn(plmn));
    row(concat(prefix, "n3iwf"), "28.3.2.2", n3iwf_name(plmn));
  }

  void add_country(Mcc mcc) {
    row("visited_country_emergency", "19.4.2.9A.4",
        visited_country_name(EpdgPurpose::emergency, mcc));
    row("emergency_numbers", "19.4.2.9A.6", emergency_numbers_name(mcc));
    row("visited_country_emergency_n3iwf", recalled_n3iwf_clause, visited_country_n3iwf_name(mcc));
  }

  void add_area(std::string_view prefix, Plmn plmn, Area area) {
    row(concat(prefix, "_emergency_epdg"), "19.4.2.9A.3",
        epdg_name(EpdgPurpose::emergency, plmn, area));
    if (area.kind == Area::Kind::location) return;
    row(concat(prefix, "_n3iwf"),
        area.kind == Area::Kind::nr_tracking ? "28.3.2.2" : recalled_n3iwf_clause,
        n3iwf_name(plmn, area));
  }

  void add_imei(const Imei& imei, std::optional<Plmn> plmn) {
    row("imei_instance_urn", "13.8", instance_urn(imei));
    if (plmn) row("imei_identity", "13.13", imei_identity(imei, ims_home_domain(*plmn)));
    add_equipment("imei", imei, plmn);
  }

  template <class Equipment>
  void add_equipment(std::string_view prefix, const Equipment& equipment,
                     std::optional<Plmn> plmn) {
    row(concat(prefix, "_limited_service_nai"), "19.3.6", limited_service_nai(equipment));
    if (plmn)
      row(concat(prefix, "_iwlan_emergency_nai"), "14.8", iwlan_emergency_nai(equipment, *plmn));
  }

  void add_address(const IpAddress& address) {
    row("ip_limited_service_nai", "CR 0310", limited_service_nai(address));
  }

 private:
  void row(std::string_view name, std::string_view clause, std::string_view value) {
    json_.begin_object();
    json_.key("name").text(name);
    json_.key("clause").text(concat("TS 23.003 ", clause));
    json_.key("value").text(value);
    json_.end_object();
  }

  JsonWriter& json_;
};

void add_areas(IdentityTable& table, const Arguments& arguments, std::optional<Plmn> plmn) {
  const auto add = [&](std::string_view option, std::string_view name, Area::Kind kind,
                       unsigned most) {
    const auto code = number_option(arguments, option, 0, most);
    if (!code) return;
    if (!plmn) throw Unusable(option, "needs --plmn");
    table.add_area(name, *plmn, {kind, static_cast<std::uint32_t>(*code)});
  };
  add("--lac", "lac", Area::Kind::location, 0xFFFF);
  add("--tac", "tac", Area::Kind::eps_tracking, 0xFFFF);
  add("--nr-tac", "nr_tac", Area::Kind::nr_tracking, 0xFFFFFF);
}

std::optional<Imsi> imsi_from(const Arguments& arguments) {
  const std::optional<unsigned> mnc_length(number_option(arguments, "--mnc-length", 2, 3));
  if (mnc_length && !arguments.has("--imsi")) throw Unusable("--mnc-length", "needs --imsi");
  return parsed_option<Imsi>(arguments, "--imsi", mnc_length);
}

void add_identities(IdentityTable& table, const Arguments& arguments) {
  const std::optional<Imsi> imsi = imsi_from(arguments);
  const std::optional<Plmn> plmn = parsed_option<Plmn>(arguments, "--plmn");
  const bool at_home = imsi && (!plmn || is_home_plmn(imsi->home(), *plmn));
  const std::optional<Plmn> selected = at_home ? imsi->home() : plmn;
  if (imsi) table.add_card(*imsi);
  if (imsi && !at_home) table.add_roaming(*imsi, *plmn);
  if (plmn && !at_home) table.add_network("", *plmn);
  if (selected) table.add_country(selected->mcc());
  add_areas(table, arguments, plmn);
  if (const auto imei = parsed_option<Imei>(arguments, "--imei")) table.add_imei(*imei, selected);
  if (const auto mac = parsed_option<MacAddress>(arguments, "--mac")) {
    table.add_equipment("mac", *mac, selected);
  }
  if (const auto address = parsed_option<IpAddress>(arguments, "--ip")) table.add_address(*address);
}

ExitCode run_identity(const Arguments& arguments, Console& console) {
  const JsonValue result = json_object_of([&](JsonWriter& json) {
    json.key("identities").begin_list();
    IdentityTable table(json);
    add_identities(table, arguments);
    json.end_list();
  });
  if (result.items.front().items.empty()) {
    throw Unusable("mayday identity",
                   "give at least one of --imsi, --imei, --mac, --ip and --plmn");
  }
  print_result(arguments, console, result);
  return ExitCode::success;
}

}  // namespace

Subcommand identity_subcommand() {
  return {"identity",
          "Print the NAIs, URIs and DNS names of TS 23.003 for a handset",
          "--imsi 234150999999999 --imei 219551288888888 --plmn 345-12",
          {{"--imsi", "DIGITS", "The card's IMSI"},
           {"--mnc-length", "2|3", "Of the IMSI; by default the one that is usual in its country"},
           {"--imei", "DIGITS", "The device's IMEI"},
           {"--mac", "ADDRESS", "The MAC address of its WLAN interface"},
           {"--ip", "ADDRESS", "Its IPv4 or IPv6 address"},
           {"--plmn", "MCC-MNC", "The selected network; by default the card's own"},
           {"--lac", "NUMBER", "The location area code, in decimal"},
           {"--tac", "NUMBER", "The EPS tracking area code, in decimal"},
           {"--nr-tac", "NUMBER", "The 5GS tracking area code, in decimal"},
           json_option},
          run_identity};
}

}  // namespace mayday::tools
