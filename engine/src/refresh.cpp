#include "refresh.hpp"

#include "domain/preferences.hpp"
#include "errands.hpp"
#include "sip_requests.hpp"

namespace mayday::detail {
namespace {

bool has_invite_or_dialog(const Progress& progress) {
  return progress.is_connected() ||
         (progress.call && progress.wait && progress.wait->request.yield == Yield::call);
}

void send(Rule rule, Step& step) {
  action::Register request = register_request(step);
  request.refresh = true;
  step.progress.errands.push_back(step.issue(
      step.slot(), rule, request,
      {Yield::refresh,
       emerg_reg_timer.patient(step.policy()) + allowance_for(step.attempt().carrier().orbit),
       Rule::emerg_reg_expired}));
}

}  // namespace

Time refresh_due(const Step& step) {
  const Progress& progress = step.progress;
  const Attempt& attempt = *progress.attempt;
  if (attempt.sip.lifetime.refresh_at == never) return never;
  const bool is_wanted =
      supports(step.policy(), HostFeature::refresh) && attempt.sip.caller == Caller::registered &&
      has_credentials(step.subscription().card) && has_invite_or_dialog(progress);
  const bool can_be_sent = !attempt.has_moved_to_cs() && progress.handover() == nullptr &&
                           find_errand(Yield::refresh, progress) == nullptr;
  return is_wanted && can_be_sent ? attempt.sip.lifetime.refresh_at : never;
}

void send_refresh(Step& step) { send(Rule::registration_refreshed, step); }

void conclude_refresh(Signal outcome, Step& step) {
  Attempt& attempt = *step.progress.attempt;
  SipSession& session = attempt.sip;
  const SipReading* response = step.answer().response;
  if (response != nullptr || outcome == on::success) attempt.coverage.note_answer();
  if (outcome == on::success) {
    const PathUri path = session.last_path;
    note_registration(session, response, step.now);
    if (session.last_path.empty()) session.last_path = path;
    return;
  }
  const unsigned status = response != nullptr ? response->status : 0;
  if (status == 423 && session.lifetime.can_lengthen() && refresh_due(step) != never) {
    session.lifetime.lengthen(response->expires);
    return send(Rule::interval_too_brief, step);
  }
  // The registrar no longer knows the handset, so the next call must register anew.
  if (status == 403 || status == 404 || status == 481) session.lifetime.ends = step.now;
  session.lifetime.note_failed_refresh(step.now);
}

}  // namespace mayday::detail
