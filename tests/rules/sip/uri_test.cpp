#include "mayday/sip/uri.hpp"

#include <string>

#include "support/catch.hpp"

using namespace mayday;

TEST_CASE("SIP URIs that differ only in spelling are the same") {
  const auto [a, b] = GENERATE(table<std::string, std::string>({
      {"sip:%75e@ims.example;transport=TCP", "SIP:ue@IMS.Example;Transport=tcp"},
      {"sip:pcscf.example;lr", "sip:pcscf.example"},
      {"sip:p.example;a=1;lr", "sip:p.example;b=2"},
      {"sip:p.example;transport=tcp;ttl=1?a=1&b=2", "sip:p.example;ttl=1;transport=tcp?b=2&a=1"},
      {"sip:[2001:db8::1]:5060", "sip:[2001:DB8:0:0:0:0:0:0001]:5060"},
      {"tel:112", "tel:112"},
  }));
  CAPTURE(a, b);
  CHECK(same_sip_uri(a, b));
  CHECK(same_sip_uri(b, a));
}

TEST_CASE("SIP URIs that differ in a part that counts are not the same") {
  const auto [a, b] = GENERATE(table<std::string, std::string>({
      {"sip:UE@ims.example", "sip:ue@ims.example"},
      {"sip:ue@ims.example", "sip:ims.example"},
      {"sip:a%3Bb@ims.example", "sip:a;b@ims.example"},
      {"sip:p.example", "sips:p.example"},
      {"sip:p.example", "sip:p.example:5060"},
      {"sip:p.example", "sip:p.example.far.example"},
      {"sip:p.example", "sip:p.example;x@far.example"},
      {"sip:p.example", "sip:p.example;transport=udp"},
      {"sip:p.example", "sip:p.example;maddr=192.0.2.1"},
      {"sip:p.example;a=1", "sip:p.example;a=2"},
      {"sip:p.example", "sip:p.example?subject=x"},
      {"sip:[2001:db8::1]", "sip:[2001:db8::2]"},
      {"sip:112", "tel:112"},
  }));
  CAPTURE(a, b);
  CHECK_FALSE(same_sip_uri(a, b));
  CHECK_FALSE(same_sip_uri(b, a));
}

TEST_CASE("the last URI of a header is that of its last value") {
  const std::string_view values[] = {"<sip:a;lr>", "<sip:b;lr>, \"c, d\" <sip:e;lr>;x=1", " "};
  CHECK(last_uri(values) == "sip:e;lr");
  CHECK(last_uri({}).empty());
}

TEST_CASE("a URI gives its number only if it names one") {
  const std::string numeric = GENERATE("tel:1-1-2;phone-context=+49", "sip:112@ims.example",
                                       "sips:%3112;phone-context=x@ims.example;user=phone");
  CHECK(number_in_uri(numeric) == ShortNumber::from_digits("112"));
  for (const char* other : {"sip:112", "sip:abc@x", "sip:112fan@x", "tel:+112", "urn:112", "112"}) {
    CHECK_FALSE(number_in_uri(other));
  }
}
