#include <vector>

#include "command/common.hpp"
#include "input/hex.hpp"
#include "json/parser.hpp"
#include "mayday/detail/json_values.hpp"
#include "mayday/identity/imsi.hpp"
#include "replay/player.hpp"

namespace mayday::tools {
namespace {

std::optional<Octets> hex_option(const Arguments& arguments, std::string_view name) {
  if (!arguments.has(name)) return std::nullopt;
  return usable(parse_hex(arguments.value(name)), name);
}

OwnedEvent card_from(const Arguments& arguments) {
  event::Sim sim{CardState::ready};
  if (arguments.has("--card")) {
    sim.state = static_cast<CardState>(chosen_name(arguments, "--card", all_names<CardState>));
  }
  const std::optional<Imsi> imsi = parsed_option<Imsi>(arguments, "--imsi");
  if (imsi) sim.imsi = *imsi;
  const auto records =
      usable(parse_hex_records(joined(arguments.values("--ef-ecc"), ";")), "--ef-ecc");
  const std::vector<Bytes> views(records.begin(), records.end());
  sim.ef_ecc = views;
  const Octets file = hex_option(arguments, "--sim-ecc").value_or(Octets());
  sim.sim_ecc = file;
  return OwnedEvent(sim);
}

/// The cell that the handset is camped on, and the lists that its network has sent.
std::vector<OwnedEvent> network_from(const Arguments& arguments, CardState card) {
  std::vector<OwnedEvent> events;
  const std::optional<Plmn> plmn = parsed_option<Plmn>(arguments, "--plmn");
  if (plmn) {
    event::Cellular cellular;
    cellular.cell.rat = Rat::lte;
    cellular.cell.plmn = plmn;
    cellular.cell.service = card == CardState::ready ? Service::normal : Service::limited;
    cellular.cell.cs_attached = card == CardState::ready;
    events.emplace_back(cellular);
  }
  if (const auto mcc = parsed_option<Mcc>(arguments, "--mcc")) {
    events.emplace_back(event::Country{mcc});
  }
  const std::optional<Octets> enl = hex_option(arguments, "--enl");
  const std::optional<Octets> eenl = hex_option(arguments, "--eenl");
  if ((enl || eenl) && arguments.has("--cen")) {
    throw Unusable("--cen", "would replace the lists of --enl and --eenl; give one or the other");
  }
  if (enl || eenl || arguments.has("--cen")) {
    events.emplace_back(event::NumberLists{plmn, enl, eenl, arguments.value("--cen")});
  }
  return events;
}

void write_classification(JsonWriter& json, std::string_view number,
                          const Classification& verdict) {
  json.key("number").text(number);
  json.key("emergency").boolean(verdict.is_emergency());
  detail::write_member(json, "source", verdict.source);
  if (verdict.is_emergency()) {
    detail::write_member(json, "urn", verdict.urn);
    detail::write_member(json, "categories", verdict.categories);
    detail::write_member(json, "routing", verdict.routing);
  }
  detail::write_rule_members(json, verdict.rule);
}

ExitCode run_classify(const Arguments& arguments, Console& console) {
  Player player(chosen_policy(arguments, console));
  const OwnedEvent card = card_from(arguments);
  std::vector<OwnedEvent> facts = network_from(arguments, std::get<event::Sim>(card.get()).state);
  facts.insert(facts.begin(), card);
  for (const OwnedEvent& fact : facts) {
    for (const Action& action : player.play(fact.get())) {
      if (const auto* warning = action.as<action::Warning>())
        print_warning(console, warning->message);
    }
  }
  const std::string_view number = arguments.value("NUMBER");
  const Classification verdict = player.engine().classify(number);
  if (!verdict.is_emergency()) usable(DialString::parse(number), "NUMBER");
  print_result(arguments, console, json_object_of([&](JsonWriter& json) {
                 write_classification(json, number, verdict);
               }));
  return ExitCode::success;
}

}  // namespace

Subcommand classify_subcommand() {
  return {"classify",
          "Say whether a number is an emergency number, and which source says so",
          "997 --plmn 260-01 --enl 3404030199f7",
          {{"NUMBER", "", "As it is dialled", Option::Count::one},
           {"--card", "STATE", "absent, locked, ready (the default) or rejected"},
           {"--imsi", "DIGITS", "The card's IMSI"},
           {"--ef-ecc", "HEX", "A record of a USIM's EF_ECC; may be repeated", Option::Count::any},
           {"--sim-ecc", "HEX", "A 2G card's EF_ECC"},
           {"--plmn", "MCC-MNC", "The serving network"},
           {"--mcc", "MCC", "The country, for a handset without a network"},
           {"--enl", "HEX", "Its Emergency Number List, the whole IE"},
           {"--eenl", "HEX", "Its Extended Emergency Number List, the whole IE"},
           {"--cen", "TEXT", "Its lists as the modem's +CEN lines"},
           policy_option,
           json_option},
          run_classify};
}

}  // namespace mayday::tools
