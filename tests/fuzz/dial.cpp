// What a user can ask for: a dial string or a service.

#include "fuzz/properties.hpp"
#include "mayday/numbers/dial_string.hpp"
#include "mayday/urn/service_urn.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

void check_dial_string(std::string_view text) {
  const auto parsed = DialString::parse(text);
  if (!parsed) {
    EXPECT(!short_number_of(text));
    return expect_readable(parsed.error());
  }
  EXPECT(short_number_of(text) == ShortNumber::from_digits(parsed->number));
  EXPECT(!parsed->number.empty() && is_safe_in_header(parsed->number));
  EXPECT(is_safe_in_header(parsed->post_dial));
  EXPECT(parsed->post_dial.empty() || parsed->post_dial.view().find_first_of(",;") == 0);

  const auto again = DialString::parse(parsed->number);
  EXPECT(again && again->number == parsed->number.view() && again->post_dial.empty());
}

void check_service(const Result<ServiceUrn>& urn) {
  if (!urn) return expect_readable(urn.error());
  expect_stable_text<ServiceUrn>(*urn);
  const auto again = ServiceUrn::from_sub_services(urn->sub_services());
  EXPECT(again && *again == *urn);
  if (const auto categories = urn->categories()) {
    EXPECT(urn->view().rfind(ServiceUrn::from_categories(*categories).view(), 0) == 0);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = as_text(data, size);
  check_dial_string(text);
  check_service(ServiceUrn::parse(text));
  check_service(ServiceUrn::from_sub_services(text));
  return 0;
}
