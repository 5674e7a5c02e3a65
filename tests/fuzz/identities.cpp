// Every parser of identities and addresses reads the same input.

#include "fuzz/properties.hpp"
#include "mayday/identity/gateway_names.hpp"
#include "mayday/identity/ims_identities.hpp"
#include "mayday/identity/nai.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

template <class Code>
void expect_stable_code(std::string_view text) {
  const auto code = Code::parse(text);
  if (!code) return expect_readable(code.error());
  const auto again = Code::parse(code->text());
  EXPECT(again && *again == *code);
}

// A name is built without a check, so its parser must accept it as it is.
template <class Name>
void expect_well_formed(const Name& name) {
  const auto parsed = Name::parse(name);
  EXPECT(parsed && *parsed == name);
}

void check_built_names(std::string_view text) {
  for (const unsigned mnc_length : {2U, 3U}) {
    if (const auto imsi = Imsi::parse(text, mnc_length)) {
      EXPECT(imsi->home().mnc_length() == mnc_length);
      expect_well_formed(epc_emergency_nai(*imsi, CardMethod::aka));
      expect_well_formed(iwlan_decorated_emergency_nai(*imsi, CardMethod::sim, imsi->home()));
      expect_well_formed(ims_temporary_identity(*imsi));
    }
  }
  if (const auto imei = Imei::parse(text)) {
    expect_well_formed(limited_service_nai(*imei));
    expect_well_formed(instance_urn(*imei));
  }
  if (const auto mac = MacAddress::parse(text)) expect_well_formed(limited_service_nai(*mac));
  if (const auto ip = IpAddress::parse(text)) expect_well_formed(limited_service_nai(*ip));
  if (const auto uuid = Uuid::parse(text)) expect_well_formed(instance_urn(*uuid));
}

void check_epdg_name(std::string_view text) {
  if (const auto plmn = plmn_of_epdg_name(text)) {
    const Host name = epdg_name(EpdgPurpose::emergency, *plmn);
    expect_well_formed(name);
    EXPECT(plmn_of_epdg_name(name) == plmn);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = as_text(data, size);
  expect_stable_code<Mcc>(text);
  expect_stable_code<Plmn>(text);
  expect_stable_text<Imsi>(text);
  expect_stable_text<Imei>(text);
  expect_stable_text<MacAddress>(text);
  expect_stable_text<IpAddress>(text);
  expect_stable_text<Uuid>(text);
  expect_stable_text<Nid>(text);
  expect_stable_text<Host>(text);
  expect_stable_text<Nai>(text);
  expect_stable_text<Uri>(text);
  check_built_names(text);
  check_epdg_name(text);
  return 0;
}
