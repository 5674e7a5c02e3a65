#include "dial.hpp"

#include <utility>

#include "numbers/phone_uri.hpp"
#include "numbers/recognition.hpp"

namespace mayday::detail {

bool read_dial(const event::Dial& dial, Step& step) {
  Intent& intent = step.content.emplace<Wish>().intent;
  intent.media = dial.media;
  intent.slot = dial.slot;
  intent.withhold = dial.withhold;
  std::string_view number = dial.number;
  std::string_view service = dial.service;
  if (service.empty() && ascii::starts_ignoring_case(number, "urn:") && ServiceUrn::parse(number)) {
    std::swap(number, service);
  }
  // An emergency number leaves its SIP URI behind, since CS needs the digits.
  Text<ShortNumber::max_digits> digits;
  if (const auto inside = number_in_phone_uri(number);
      inside && classify(inside, step.facts, dial.slot, step.policies[dial.slot]).is_emergency()) {
    digits = inside->text();
    number = digits;
  }
  if (!number.empty() || service.empty()) {
    const auto dialled = DialString::parse(number);
    if (dialled) intent.dialled = *dialled;
    if (!dialled) step.warn(Problem::of("number: ", dialled.error()));
    if (!dialled && service.empty()) return false;
    if (!intent.dialled.post_dial.empty() && post_dial_length(number) > PostDial::capacity) {
      step.warn(Problem::of("number: of what follows it, only the first ", PostDial::capacity,
                            " keys are kept"));
    }
  }
  if (service.empty()) {
    const Policy& policy = step.policies[dial.slot];
    const std::optional<ShortNumber> keys = dialled_number(number);
    intent.target = classify(keys, step.facts, dial.slot, policy);
    intent.withhold = dial.withhold || has_withhold_prefix(keys, step.facts, dial.slot, policy);
    return true;
  }
  const auto urn = ServiceUrn::parse(service);
  if (!urn) step.warn(Problem::of("service: ", urn.error(), "; calling urn:service:sos"));
  intent.target = classify(urn ? *urn : ServiceUrn(), Source::request, Rule::requested_service);
  return true;
}

}  // namespace mayday::detail
