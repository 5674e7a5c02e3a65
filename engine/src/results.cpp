#include "results.hpp"

#include <algorithm>

#include "errands.hpp"
#include "other_calls.hpp"
#include "sip/cseq.hpp"
#include "transfers.hpp"

namespace mayday::detail {
namespace {

bool is_register(const Request& request) {
  return request.yield == Yield::registration || request.yield == Yield::refresh;
}

void give_back(const Request& request, Step& step) {
  if (is_late_handover(request, step)) {
    take_late_handover(request, step);
  } else if (request.yield != Yield::call) {
    step.release(request, Rule::late_answer);
  } else if (step.progress.call || is_in_ordinary_call(step.progress)) {
    // Beside a live call, `cancel` cannot be taken for the end of the wrong one.
    step.notify(request.slot, Rule::late_answer, action::Cancel{request.id});
  } else {
    step.notify(request.slot, Rule::late_answer, action::EndCall{request.id});
  }
}

/// Warns, and returns false.
[[gnu::cold]] bool refuse_answer(const Request& request, std::string_view reason, Step& step) {
  step.warn(Problem::of("request ", static_cast<std::uint64_t>(request.id), ' ', reason));
  return false;
}

/// Null unless an answer to it can still have an effect.
const Request* open_request(RequestId id, const Progress& progress) {
  if (progress.wait && progress.wait->request.id == id) return &progress.wait->request;
  if (progress.ordinary && progress.ordinary->wait && progress.ordinary->id == id) {
    return &progress.ordinary->wait->request;
  }
  if (const Wait* errand = find_errand(id, progress)) return &errand->request;
  const Request* late = std::find_if(progress.abandoned.begin(), progress.abandoned.end(),
                                     [&](const Request& request) { return request.id == id; });
  return late != progress.abandoned.end() ? late : nullptr;
}

}  // namespace

bool is_for_another_method(const event::SipResponse& response, const Progress& progress) {
  const Request* request = response.message.empty() ? nullptr : open_request(response.id, progress);
  if (request == nullptr) return false;
  if (request->yield == Yield::message) return names_another_method(response.message, "MESSAGE");
  if (request->yield == Yield::call) return names_another_method(response.message, "INVITE");
  return is_register(*request) && names_another_method(response.message, "REGISTER");
}

bool suits(const Request& request, Signal outcome, Step& step) {
  const bool is_sip = request.yield == Yield::call || is_register(request);
  if (step.answer().response != nullptr && !is_sip && request.yield != Yield::message) {
    return refuse_answer(request, "is not answered by a sip_response", step);
  }
  if (outcome == on::alerting && !is_sip) {
    return refuse_answer(request, "is not a call, and cannot ring", step);
  }
  if (outcome == on::accepted && request.yield != Yield::call) {
    return refuse_answer(request, "is not a call, and cannot be proceeding", step);
  }
  return true;
}

Signal outcome_for(const Request& request, Signal outcome, const Step& step) {
  const unsigned status = step.answer().response != nullptr ? step.answer().response->status : 0;
  const bool is_challenge = is_register(request) && (status == 401 || status == 407);
  return is_challenge ? on::challenged : outcome;
}

Late settle_unawaited(RequestId id, Signal outcome, Step& step) {
  const auto number = static_cast<std::uint64_t>(id);
  if (id == RequestId::none || number > step.progress.last_id) {
    step.warn(Problem::of("id: no request ", number, " has been made"));
    return Late::settled;
  }
  auto& abandoned = step.progress.abandoned;
  const Request* late = std::find_if(abandoned.begin(), abandoned.end(),
                                     [&](const Request& request) { return request.id == id; });
  if (late == abandoned.end() || !suits(*late, outcome, step)) return Late::settled;
  const bool succeeded = outcome == on::success;
  const bool is_message = late->yield == Yield::message;
  if (succeeded && !is_message) give_back(*late, step);
  if (succeeded || outcome == on::failure) abandoned.erase(late);
  const bool is_current = id >= step.progress.outbox.first_request;
  return succeeded && is_message && is_current ? Late::message_sent : Late::settled;
}

}  // namespace mayday::detail
