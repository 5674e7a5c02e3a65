#include <ostream>

#include "android/carrier_import.hpp"
#include "command/common.hpp"
#include "formats/policy_file.hpp"

namespace mayday::tools {
namespace {

/// EF_SPN holds 16 bytes (TS 31.102 4.2.12), and a phone may put a longer name in its place.
constexpr std::size_t longest_provider_name = 128;

std::optional<std::string> group_option(const Arguments& arguments, std::string_view name) {
  if (!arguments.has(name)) return std::nullopt;
  const std::string_view hex = arguments.value(name);
  if (std::any_of(hex.begin(), hex.end(), [](char c) { return ascii::hex_value(c) < 0; })) {
    throw Unusable(name, concat(quoted_input(hex), " is not hex digits, such as 20FF"));
  }
  return concat(hex);
}

CarrierSim chosen_sim(const Arguments& arguments) {
  CarrierSim sim;
  if (const auto id = number_option(arguments, "--carrier-id", 0, INT32_MAX))
    sim.carrier_id = static_cast<std::uint32_t>(*id);
  sim.plmn = parsed_option<Plmn>(arguments, "--plmn");
  sim.imsi = parsed_option<Imsi>(arguments, "--imsi");
  sim.gid1 = group_option(arguments, "--gid1");
  sim.gid2 = group_option(arguments, "--gid2");
  if (arguments.has("--spn")) sim.spn = arguments.value("--spn");
  if (sim.spn && sim.spn->size() > longest_provider_name) {
    throw Unusable("--spn",
                   concat("is longer than the limit of ", longest_provider_name, " bytes"));
  }
  return sim;
}

ExitCode run_import_carrier(const Arguments& arguments, Console& console) {
  const CarrierRequest request{chosen_sim(arguments), arguments.has("--end-calls")
                                                          ? FinalRefusals::carry_over
                                                          : FinalRefusals::leave_out};
  std::list<Document> documents;
  for (const std::string& path : arguments.values("FILE"))
    documents.push_back(usable(read_input(path, console)));
  const CarrierImport import = usable(import_carrier(std::move(documents), request));
  console.out << policy_file_text(import.given, import.description);
  print_warnings(console, import.notes);
  return ExitCode::success;
}

}  // namespace

Subcommand import_carrier_subcommand() {
  return {
      "import-carrier",
      "Turn Android's carrier configuration into a policy",
      "--plmn 001-01 --gid1 20FF vendor.xml > operator.json",
      {{"FILE", "", "XML files, or - for standard input. A later one lies over an earlier one",
        Option::Count::at_least_one},
       {"--carrier-id", "N", "Android's number for the carrier that is meant"},
       {"--plmn", "PLMN", "The SIM's home network, for the filters mcc and mnc"},
       {"--imsi", "IMSI", "The SIM's IMSI"},
       {"--gid1", "HEX", "The SIM's first group identifier"},
       {"--gid2", "HEX", "The SIM's second group identifier"},
       {"--spn", "NAME", "The SIM's service provider name"},
       {"--end-calls", "", "Also carry over the refusals that end a call while routes are left"},
       {json_option.name, "", "Changes nothing: a policy is JSON"}},
      run_import_carrier};
}

}  // namespace mayday::tools
