#pragma once

#include "domain/preferences.hpp"
#include "machine/alerting.hpp"
#include "machine/common.hpp"
#include "machine/table.hpp"
#include "positioning.hpp"

/// An emergency call that travels as an ordinary one: its number is routed that way, or the network
/// has revealed it (TS 24.229 5.1.6.10). No emergency bearer is opened (TS 23.167 H.2).
namespace mayday::detail::routed {

struct Starting : Choice {};
struct Calling : State {};
struct Ringing : State {};
struct Answered : Exit<on::answered> {};
struct Failed : Exit<on::route_failed> {};

inline bool is_revealed(const Step& step) { return step.call().intent.origin == Origin::revealed; }

inline void place_call(Step& step) {
  const Intent& intent = step.call().intent;
  const DialString& dialled = intent.dialled;
  const Subscription& subscription = step.subscription();
  const bool takes_cs = !subscription.ims.access &&
                        (subscription.ims.is_reported || is_cs_rat(subscription.cell.rat));
  if (takes_cs) step.lose_text();
  const Media media = step.call().text_is_lost ? Media::voice : intent.media;
  step.attempt().call =
      step.ask(Rule::ordinary_route,
               action::NormalCall{dialled.number, dialled.post_dial, true, media, intent.withhold},
               {Yield::call, step.policy().ordinary_setup_timeout, Rule::ordinary_setup_expired});
}

/// Takes the request over from the ordinary machine, and handles the revealing response again.
inline void adopt_call(Step& step) {
  step.attempt().call = step.answer().request.id;
  update_position(Rule::revealed_call_updated, step);
  step.follow_text_answer();
  const Signal outcome = signal_for_status(step.answer().response->status);
  if (outcome != on::success) {
    const Duration time =
        step.policy().ordinary_setup_timeout + allowance_for(step.attempt().plan.route.orbit);
    step.progress.wait = Wait{step.answer().request, step.now + time, Rule::ordinary_setup_expired};
  }
  step.raise(outcome);
}

/// TS 23.167 7.1.2: like a 380 to any ordinary call. A service that the operator gave stays, unless
/// the 380 names another.
inline void heed_redirect(Step& step) {
  if (!is_emergency_redirect(step, step.subscription().ims.last_path, step.policy())) return;
  Intent& intent = step.call().intent;
  const Classification before = intent.target;
  intent.slot = step.slot();
  follow_redirect(intent, *step.answer().response, step.facts);
  if (!step.answer().response->contact_urn && before.source != Source::national) {
    intent.target.urn = before.urn;
    intent.target.categories = before.categories;
  }
}

// clang-format off
struct Routed : Table<Routed,
  Row<Starting, on::decide,   is_revealed,   adopt_call,     Calling>,
  Row<Starting, on::decide,   otherwise,     place_call,     Calling>,
  Row<Calling,  on::accepted, is_unaccepted, await_alerting, Stay>,
  Row<Calling,  on::alerting, otherwise,     report_ringing, Ringing>,
  Row<Calling,  on::success,  otherwise,     nothing,        Answered>,
  Row<Calling,  on::failure,  otherwise,     heed_redirect,  Failed>,
  Row<Ringing,  on::alerting, otherwise,     keep_ringing,   Stay>,
  Row<Ringing,  on::success,  otherwise,     nothing,        Answered>,
  Row<Ringing,  on::failure,  otherwise,     heed_redirect,  Failed>> {};
// clang-format on

}  // namespace mayday::detail::routed
