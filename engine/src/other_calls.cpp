#include "other_calls.hpp"

#include <algorithm>

#include "errands.hpp"

namespace mayday::detail {
namespace {

using Status = OtherCall::Standing;

constexpr std::uint64_t before_first_incoming_id = 1'000'000'000'000;

template <class Predicate>
const OtherCall* latest_call(const Progress& progress, const Predicate& is_it) {
  for (std::size_t at = progress.other_calls.size(); at-- > 0;) {
    if (is_it(progress.other_calls[at])) return &progress.other_calls[at];
  }
  return nullptr;
}

bool is_current(const OtherCall& call) { return call.standing == Status::current; }

void hold(OtherCall& call, Step& step) {
  const Wait errand = step.issue(call.slot, Rule::ordinary_call_held, action::HoldCall{call.id},
                                 {Yield::hold, step.policy().hold_call_timeout, Rule::hold_failed});
  step.progress.errands.push_back(errand);
  call.standing = Status::held;
  call.hold = errand.request.id;
}

}  // namespace

bool is_in_ordinary_call(const Progress& progress) {
  return progress.ordinary || latest_call(progress, is_current) != nullptr;
}

const OtherCall* find_other_call(RequestId id, const Progress& progress) {
  return latest_call(progress, [id](const OtherCall& call) { return call.id == id; });
}

const OtherCall* current_other_call(const Progress& progress) {
  const OtherCall* current = latest_call(progress, is_current);
  return current != nullptr || progress.other_calls.empty() ? current
                                                            : &progress.other_calls.back();
}

const OtherCall* waiting_call(const Step& step) {
  return latest_call(step.progress, [&](const OtherCall& call) {
    return call.standing == Status::waiting &&
           step.now < call.since + step.policy().ringing_timeout;
  });
}

void note_other_call(const OtherCall& call, Step& step) {
  auto& calls = step.progress.other_calls;
  if (calls.full()) forget_other_call(calls.front(), step);
  calls.push_back(call);
}

RequestId note_incoming_call(Step& step) {
  Progress& progress = step.progress;
  const auto last = static_cast<std::uint64_t>(progress.last_incoming_id);
  progress.last_incoming_id = static_cast<RequestId>(std::max(last, before_first_incoming_id) + 1);
  const bool waits = progress.call || is_in_ordinary_call(progress);
  note_other_call(
      {progress.last_incoming_id, Slot::first, waits ? Status::waiting : Status::current, step.now},
      step);
  return progress.last_incoming_id;
}

void forget_other_call(const OtherCall& call, Step& step) {
  if (const Wait* errand = find_errand(call.hold, step.progress)) {
    step.notify(call.slot, Rule::ordinary_call_held, action::Cancel{call.hold});
    take_errand(*errand, step.progress);
  }
  step.progress.other_calls.erase(&call);
}

void end_other_call(const OtherCall& call, Rule rule, Step& step) {
  step.notify(call.slot, rule, action::EndCall{call.id});
  forget_other_call(call, step);
}

void make_room_for_emergency(Step& step) {
  using Choice = OrdinaryCallOnEmergency;
  const Choice choice = step.policies[step.wanted().slot].ordinary_call_on_emergency;
  auto& calls = step.progress.other_calls;
  for (std::size_t at = 0; at < calls.size();) {
    OtherCall& call = calls[at];
    // The user may have taken a held call up again, which the host does not report.
    const bool can_be_held = call.standing != Status::waiting;
    if (choice == Choice::keep || call.standing == Status::kept) {
      call.standing = Status::kept;
    } else if (choice == Choice::end || !can_be_held) {
      end_other_call(call, Rule::ordinary_call_ended, step);
      continue;
    } else if (find_errand(call.hold, step.progress) == nullptr) {
      hold(call, step);
    }
    ++at;
  }
}

void conclude_hold(const Request& hold, Signal outcome, Step& step) {
  const OtherCall* call =
      latest_call(step.progress, [&](const OtherCall& each) { return each.hold == hold.id; });
  // Once the emergency call is over, nothing is gained by ending another.
  if (outcome != on::success && step.progress.call) end_other_call(*call, Rule::hold_failed, step);
}

}  // namespace mayday::detail
