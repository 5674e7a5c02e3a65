#include <algorithm>
#include <utility>

#include "mask.hpp"
#include "numbers/phone_uri.hpp"
#include "stand_ins.hpp"

namespace mayday::detail {
namespace {

/// More than one, since a dial that the engine refuses does not end the call before it.
constexpr std::size_t numbers_kept = 8;

/// Whether it leaves as an ordinary call that is withheld, as by a prefix that an alias lacks.
bool leaves_withheld(const event::Dial& dial, Engine engine) {
  const auto actions = std::make_unique<Actions>();  // Too large for the stack.
  engine.handle(dial, Time(), *actions);
  return std::any_of(actions->begin(), actions->end(), [](const Action& action) {
    const auto* call = action.as<action::NormalCall>();
    return call != nullptr && call->withhold;
  });
}

}  // namespace

void Mask::hide(event::Dial& dial, Secrets<2> secrets) {
  dial.withhold = dial.withhold || leaves_withheld(dial, secrets.engine);
  const bool is_urn =
      ascii::starts_ignoring_case(dial.number, "urn:") && ServiceUrn::parse(dial.number);
  if (!is_urn) dial.number = keep(masked_number(dial, secrets.engine));
  dial.service = stand_in::like<ServiceUrn>(dial.service, dial.service);
}

void Mask::hide(event::TextMessage& message, Secrets<1> secrets) {
  message.number = keep(masked_number({message.number, {}, {}, message.slot}, secrets.engine));
}

std::string Mask::alias_of_test_number(std::string_view dialled) const {
  const auto parsed = DialString::parse(dialled);
  if (!parsed) return {};
  const auto known = std::find(test_numbers_.begin(), test_numbers_.end(), parsed->number.view());
  if (known == test_numbers_.end()) return {};
  std::string alias = std::to_string(known - test_numbers_.begin());
  return alias.insert(0, ShortNumber::max_digits - alias.size(), '9');
}

std::string Mask::masked_number(const event::Dial& dial, const Engine& engine) {
  if (std::string alias = alias_of_test_number(dial.number);
      !alias.empty() && !engine.classify(dial.number, dial.slot).is_emergency()) {
    if (short_number_of(dial.number)) remember({dial.slot, std::string(dial.number), alias});
    return alias;
  }
  const auto dialled = DialString::parse(dial.number);
  if (const auto inside = number_in_phone_uri(dial.number);
      inside && (dialled || engine.classify(dial.number, dial.slot).is_emergency())) {
    return "sip:" + masked_digits(inside->text(), dial.slot, engine) + "@masked.invalid;user=phone";
  }
  if (!dialled) return std::string(stand_in::like<DialString>(dial.number, {}));
  std::string number(dialled->number.view());
  if (number.find_first_of(":@") != std::string::npos) return std::string(stand_in::sip_uri);
  number = masked_digits(number, dial.slot, engine);
  if (dialled->post_dial.empty()) return number;
  // What is too long stays so, for the same warning.
  const bool is_cut = post_dial_length(dial.number) > PostDial::capacity;
  return number + ',' + std::string(is_cut ? PostDial::capacity : 1, '0');
}

std::string Mask::masked_digits(std::string_view digits, Slot slot, const Engine& engine) {
  const bool is_kept =
      engine.classify(digits, slot).is_emergency() || may_turn_out_an_emergency(digits);
  return is_kept ? std::string(digits) : alias_of_number(digits, slot, engine);
}

std::string Mask::alias_of_number(std::string_view digits, Slot slot, const Engine& engine) {
  if (!short_number_of(digits)) return std::string(stand_in::number);
  std::string alias;
  do {
    alias = std::to_string(++numbers_seen_);
    alias.insert(0, ShortNumber::max_digits - alias.size(), '0');
  } while (engine.classify(alias, slot).is_emergency());

  remember({slot, std::string(digits), alias});
  return alias;
}

void Mask::remember(Number number) {
  if (numbers_.size() == numbers_kept) numbers_.erase(numbers_.begin());
  numbers_.push_back(std::move(number));
}

void Mask::list_aliases(event::NumberLists& lists, const Engine& engine) {
  const bool may_have_local_list = lists.enl || lists.numbers || !lists.cen.empty();
  if (numbers_.empty() || !may_have_local_list) return;
  Engine informed = engine;
  informed.handle(lists, Time(), *std::make_unique<Actions>());  // Too large for the stack.

  const Span<ListedNumber> given = lists.numbers.value_or(Span<ListedNumber>());
  entries_.assign(given.begin(), given.end());
  for (const Number& number : numbers_) {
    const Classification found = informed.classify(number.digits, number.slot);
    if (found.source == Source::local_list) entries_.push_back({number.alias, found.categories});
  }
  if (entries_.size() != given.size()) lists.numbers = entries_;
}

}  // namespace mayday::detail
