#include "mayday/identity/ims_identities.hpp"

#include "examples.hpp"

namespace mayday::test {

TEST_CASE("without an ISIM the IMS identities come from the IMSI") {
  const Imsi imsi = example_imsi();
  CHECK(ims_home_domain(imsi.home()).view() == "ims.mnc015.mcc234.3gppnetwork.org");
  CHECK(ims_private_identity(imsi).view() == "234150999999999@ims.mnc015.mcc234.3gppnetwork.org");
  CHECK(ims_temporary_identity(imsi).view() ==
        "sip:234150999999999@ims.mnc015.mcc234.3gppnetwork.org");
}

TEST_CASE("the home domain of an SNPN holds its NID") {
  CHECK(ims_home_domain(example_imsi().home(), parsed<Nid>("000007ED9d5")).view() ==
        "ims.nid000007ed9d5.mnc015.mcc234.3gppnetwork.org");
  CHECK(refusal<Nid>("7ed9d5") == R"(NID "7ed9d5": has 6 hex digits, expected 11)");
}

TEST_CASE("the anonymous identity is that of TS 23.003 13.6") {
  CHECK(ims_anonymous_identity().view() == "sip:anonymous@anonymous.invalid");
}

TEST_CASE("the instance URN has the spare digit in place of a check digit") {
  CHECK(instance_urn(parsed<Imei>("904201560257637")).view() == "urn:gsma:imei:90420156-025763-0");
  CHECK(instance_urn(parsed<Uuid>("f81d4fae-7dec-11d0-a765-00a0c91e6bf6")).view() ==
        "urn:uuid:f81d4fae-7dec-11d0-a765-00a0c91e6bf6");
}

TEST_CASE("the IMEI identity is whole and well formed in any domain") {
  const auto imei = parsed<Imei>("90420156025763");
  CHECK(imei_identity(imei, parsed<Host>("operator.com")).view() ==
        "sip:90420156-025763-0@operator.com");
  CHECK(imei_identity(imei, ims_home_domain(example_imsi().home())).view() ==
        "sip:90420156-025763-0@ims.mnc015.mcc234.3gppnetwork.org");
  CHECK(imei_identity(imei, parsed<Host>("::1")).view() == "sip:90420156-025763-0@[::1]");
  const std::string longest(Host::capacity, 'a');
  CHECK(imei_identity(imei, parsed<Host>(longest)).view() == "sip:90420156-025763-0@" + longest);
}

}  // namespace mayday::test
