#include "mayday/identity/addresses.hpp"

#include "support/parsed.hpp"

namespace mayday::test {

TEST_CASE("a host is a name or an address, with or without a port") {
  const auto* text = GENERATE("pcscf", "P-cscf_1.example.org", "3com.example:5060", "192.0.2.1",
                              "192.0.2.1:65535", "2001:db8::1", "[2001:db8::1]", "[::1]:5060");
  CHECK(parsed<Host>(text).view() == text);
}

TEST_CASE("white space and a final dot are dropped from a host") {
  CHECK(parsed<Host>(" epdg.example.org.\r\n").view() == "epdg.example.org");
}

TEST_CASE("a malformed host is refused with its fault") {
  const auto [text, fault] = GENERATE(table<std::string, std::string>({
      {"", "is empty"},
      {".", "a label is missing at character 1"},
      {"a..b", "a label is missing at character 3"},
      {":5060", "a label is missing at character 1"},
      {"a b", R"(character 2 is " ", expected a letter, digit, dash or dot)"},
      {"a:", "the port at character 3 is not 1 to 65535"},
      {"a:65536", "the port at character 3 is not 1 to 65535"},
      {"a:5x", R"(character 4 is "x", expected a digit of the port)"},
      {"192.0.2.256", "the octet at character 9 is not 0 to 255"},
      {"2001:db8:1", R"(has 3 groups, expected 8, or "::")"},
      {"[::1", R"(the "[" at character 1 is not closed)"},
      {"[::1]x", R"(character 6 is "x", expected a colon and a port)"},
  }));
  CHECK(refusal<Host>(text) == "host \"" + text + "\": " + fault);
}

TEST_CASE("a name that is too long is refused, never cut off") {
  CHECK(Host::parse(std::string(Host::capacity, 'a')));
  CHECK_FALSE(Host::parse(std::string(Host::capacity + 1, 'a')));
  CHECK(Nai::parse("a@" + std::string(Nai::capacity - 2, 'a')));
  CHECK_FALSE(Nai::parse("a@" + std::string(Nai::capacity - 1, 'a')));
  CHECK(Uri::parse("sip:" + std::string(Uri::capacity - 4, 'a')));
  CHECK_FALSE(Uri::parse("sip:" + std::string(Uri::capacity - 3, 'a')));
}

TEST_CASE("an NAI splits into user and realm") {
  const auto nai = parsed<Nai>("home.example!user@visited.example");
  CHECK(nai.user() == "home.example!user");
  CHECK(nai.realm() == "visited.example");
}

TEST_CASE("a malformed NAI is refused with its fault") {
  CHECK(refusal<Nai>("user") == R"(NAI "user": has no "@" between user name and realm)");
  CHECK(refusal<Nai>("a:b@c") ==
        R"(NAI "a:b@c": character 2 is ":", expected a character of a user name)");
  CHECK_FALSE(Nai::parse(GENERATE("", "@realm", "user@", "a@b@c", "a..b@c")));
}

TEST_CASE("a URI of a known scheme is kept, without its angle brackets") {
  const std::string text = GENERATE("sip:+15550100@example.org;user=phone", "SIPS:[::1]:5061;lr",
                                    "tel:911;phone-context=+1", "urn:service:sos");
  CHECK(parsed<Uri>(text).view() == text);
  CHECK(parsed<Uri>(" <" + text + "> ").view() == text);
}

TEST_CASE("a malformed URI is refused with its fault") {
  CHECK(refusal<Uri>("http:a") == R"(URI "http:a": does not start with sip:, sips:, tel: or urn:)");
  CHECK(refusal<Uri>("sip:") == R"(URI "sip:": has nothing after its scheme)");
  CHECK(refusal<Uri>("sip:a>") ==
        R"(URI "sip:a>": character 6 is ">", expected a URI character or a %-escape)");
}

TEST_CASE("no control character, quote, space or bracket gets into a name") {
  std::string unsafe = R"( "'`<>()[]{}\)";
  for (int byte = 0; byte < 256; ++byte) {
    if (byte < 0x20 || byte >= 0x7F) unsafe += static_cast<char>(byte);
  }
  for (const char c : unsafe) {
    const std::string word = std::string("a") + c + "b";
    CAPTURE(quoted_input(word).view());
    CHECK_FALSE(Host::parse(word));
    CHECK_FALSE(Host::parse("[::" + word + "]"));
    CHECK_FALSE(Nai::parse(word + "@realm"));
    CHECK_FALSE(Nai::parse("user@" + word));
    CHECK_FALSE(Uri::parse("sip:" + word));
  }
}

}  // namespace mayday::test
