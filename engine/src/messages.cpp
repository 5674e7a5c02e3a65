#include "messages.hpp"

#include "errands.hpp"
#include "numbers/phone_uri.hpp"
#include "numbers/recognition.hpp"

namespace mayday::detail {

void take_message(const event::TextMessage& message, Step& step) {
  const Slot slot = message.slot;
  const std::optional<ShortNumber> number = dialled_number(message.number);
  const Classification target = classify(number, step.facts, slot, step.policies[slot]);
  const bool is_emergency = target.is_emergency();
  auto& queue = step.progress.outbox.queue;
  if (is_emergency && queue.push_back({*number, slot, target.routing})) return;

  const auto dialled = DialString::parse(message.number);
  if (!dialled && !is_emergency) return step.warn(Problem::of("number: ", dialled.error()));
  if (is_emergency) {
    step.warn(
        Problem::of(queue.size(), " emergency SMS are waiting, so this one gets a single try"));
  }
  const action::SendSms sms{is_emergency ? CalledNumber::of(number->text()) : dialled->number,
                            is_emergency};
  // Nothing waits for its answer.
  step.issue(slot, is_emergency ? target.rule : Rule::ordinary_message, sms,
             {Yield::nothing, {}, {}});
}

bool link_carries_message(const Progress& progress) {
  return find_errand(Yield::message, progress) != nullptr &&
         progress.outbox.way.connection == Connection::emergency;
}

}  // namespace mayday::detail
