// How the core takes the host's answers.
#include "core.hpp"
#include "errands.hpp"
#include "lookout.hpp"
#include "other_calls.hpp"
#include "refresh.hpp"
#include "results.hpp"
#include "sip/early_media.hpp"
#include "sip/text_stream.hpp"

namespace mayday::detail {

void Core::take(const event::Done& done, Step& step) {
  Answer& answer = step.new_answer();
  answer.done = &done;
  deliver(done.id, on::success, answer, step);
}

void Core::take(const event::Failed& failed, Step& step) {
  Answer& answer = step.new_answer();
  answer.cause = failed.cause;
  deliver(failed.id, on::failure, answer, step);
}

void Core::take(const event::Ringing& ringing, Step& step) {
  deliver(ringing.id, on::alerting, step.new_answer(), step);
}

void Core::take(const event::Proceeding& proceeding, Step& step) {
  const auto number = static_cast<std::uint64_t>(proceeding.id);
  if (number != 0 && number <= progress_.last_id) facts_.host_reports_proceeding = true;
  deliver(proceeding.id, on::accepted, step.new_answer(), step);
}

void Core::take(const event::SipResponse& response, Step& step) {
  if (is_for_another_method(response, progress_)) {
    return step.warn(Problem::of("CSeq: it names another method than that of request ",
                                 static_cast<std::uint64_t>(response.id)));
  }
  Problems problems;
  SipReading reading = response.message.empty() ? read_sip_response(response.parts, problems)
                                                : read_sip_response(response.message, problems);
  step.warn(problems);
  reading.status = effective_status(reading.status, response.message);
  // What cannot be read may have been a 180, so the request keeps its deadline.
  if (reading.status != 0) {
    Answer& answer = step.new_answer();
    answer.response = &reading;
    answer.mentions_text =
        mentions_text_stream(response.message.empty() ? response.parts.body : response.message);
    deliver(response.id, signal_for_status(reading.status), answer, step);
  }
  step.new_answer();  // The reading ends here.
}

void Core::deliver(RequestId id, Signal outcome, Answer& answer, Step& step) {
  if (const Wait* errand = find_errand(id, progress_)) {
    return deliver_to_errand(*errand, outcome, answer, step);
  }
  // TS 23.237 6c.2.2: after SRVCC the network releases the IMS leg, which is not the call's end.
  const auto& carried = progress_.attempt;
  if (carried && carried->call == id && carried->has_moved_to_cs() && answer.response != nullptr &&
      outcome == on::failure) {
    return;
  }
  const bool is_ordinary = progress_.ordinary && progress_.ordinary->id == id;
  std::optional<Wait>& wait = is_ordinary ? progress_.ordinary->wait : progress_.wait;
  const bool is_awaited = id != RequestId::none && wait && wait->request.id == id;
  if (is_awaited) answer.request = wait->request;
  if (is_awaited) outcome = outcome_for(wait->request, outcome, step);
  const bool is_final = outcome == on::success || outcome == on::failure;
  if (is_final && progress_.release && progress_.release->request.id == id)
    progress_.release.reset();
  if (!is_awaited) {
    if (settle_unawaited(id, outcome, step) == Late::message_sent) {
      return machines_.tell_outbox(on::success, step);
    }
    if (step.raised) machines_.tell_handset(*step.raised, step);
    return;
  }

  const bool is_release = answer.request.yield == Yield::release;
  if (!(is_release && is_final) && !suits(answer.request, outcome, step)) return;
  if (is_final) wait.reset();
  if (is_ordinary) {
    // Once a network has dealt with the number, later facts change nothing.
    const bool has_reached_none = outcome == on::failure && answer.response == nullptr;
    if (outcome != on::proceeding && outcome != on::accepted && !has_reached_none)
      progress_.early_dial.reset();
    return machines_.tell_ordinary(outcome, step);
  }
  if (is_release && !is_final) return;
  if (progress_.attempt) {
    Attempt& attempt = step.attempt();
    outcome == on::failure ? attempt.note_failure(step.now) : attempt.note_life(step.now);
    const bool is_from_network = answer.response != nullptr || answer.cause != Cause::unspecified;
    if (outcome != on::failure || is_from_network) attempt.coverage.note_answer();
    if (outcome != on::failure && answer.request.yield == Yield::call) step.follow_text_answer();
  }
  machines_.tell_handset(is_release ? on::elapsed : outcome, step);
}

void Core::deliver_to_errand(const Wait& errand, Signal outcome, Answer& answer, Step& step) {
  answer.request = errand.request;
  outcome = outcome_for(errand.request, outcome, step);
  if (!suits(errand.request, outcome, step)) return;
  if (outcome == on::success || outcome == on::failure) {
    conclude(take_errand(errand, progress_), outcome, step);
  }
}

void Core::conclude(const Request& errand, Signal outcome, Step& step) {
  if (errand.yield == Yield::hold) return conclude_hold(errand, outcome, step);
  if (errand.yield == Yield::refresh) return conclude_refresh(outcome, step);
  if (errand.yield == Yield::early_records) return conclude_lookup(outcome, step);
  if (errand.yield == Yield::position) return machines_.tell_handset(on::facts_changed, step);
  if (errand.yield == Yield::message) return machines_.tell_outbox(outcome, step);
  if (errand.yield == Yield::reachability) return machines_.tell_reachability(outcome, step);
  if (outcome == on::success) return take(event::Radio{true}, step);
  machines_.tell_handset(on::radio_answered, step);
}

}  // namespace mayday::detail
