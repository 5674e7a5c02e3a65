// Android's carrier configuration, in XML. The input is also the file of each parent that it names.

#include "android/carrier_import.hpp"
#include "fuzz/tool_properties.hpp"
#include "policy/policies.hpp"

using namespace mayday;
using namespace mayday::test;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(as_text(data, size));
  const auto find_parent = [&](const std::string& /*child*/, std::uint32_t id) {
    const tools::Document parent{tools::concat("carrier_config_carrierid_", id, "_.xml"), text};
    return id % 64 == 7 ? std::optional(tools::Parsed<tools::Document>(parent)) : std::nullopt;
  };
  const tools::CarrierSim known{
      70, *Plmn::parse("001-01"), *Imsi::parse("001017000000001"), "A1FF", "B200", "Example Go"};
  for (const tools::CarrierSim& sim : {tools::CarrierSim(), known}) {
    const auto import = tools::import_carrier({{"input", text}},
                                              {sim, tools::FinalRefusals::leave_out, find_parent});
    if (!is_accepted(import)) continue;
    expect_sound(import->given.policy);
    EXPECT(tools::parse_policy(
        {"written", tools::policy_file_text(import->given, import->description)}));
    PolicyFaults as_a_sims;
    detail::overlaid(Policy(), import->given, as_a_sims);
    EXPECT(as_a_sims.empty());
  }
  return 0;
}
