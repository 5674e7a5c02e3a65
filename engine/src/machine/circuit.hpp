#pragma once

#include "cellular/cellular.hpp"
#include "domain/preferences.hpp"
#include "machine/alerting.hpp"
#include "machine/common.hpp"
#include "machine/table.hpp"

/// A call in the CS domain (TS 24.008 5.2.1).
namespace mayday::detail::circuit {

struct Starting : Choice {};
struct Calling : State {};
struct Ringing : State {};
struct Answered : Exit<on::answered> {};
struct Failed : Exit<on::route_failed> {};

/// Silence tells more from a host that would say when the network accepts the call.
inline Expecting first_answer(const Step& step) {
  const Policy& policy = step.policy();
  const bool would_report =
      step.facts.host_reports_proceeding || supports(policy, HostFeature::proceeding);
  if (would_report && policy.cs_proceeding_timeout < policy.cs_setup_timeout) {
    return {Yield::call, policy.cs_proceeding_timeout, Rule::cs_proceeding_expired};
  }
  return {Yield::call, policy.cs_setup_timeout, Rule::cs_setup_expired};
}

inline void set_up(Step& step) {
  const Cell& cell = step.attempt().plan.cell;
  const Intent& intent = step.call().intent;
  const CsSetup setup = cs_setup(step.call(), cell, step.facts, step.policy());
  step.lose_text();
  step.attempt().call = step.ask(
      setup.rule,
      action::CsCall{setup.emergency, intent.dialled.number, setup.categories, cell.rat, cell.plmn,
                     msd_for(intent, RouteKind::circuit, cell), intent.withhold},
      first_answer(step));
}

// clang-format off
struct Circuit : Table<Circuit,
  Row<Starting, on::decide,   otherwise,     set_up,         Calling>,
  Row<Calling,  on::accepted, is_unaccepted, await_alerting, Stay>,
  Row<Calling,  on::alerting, otherwise,     report_ringing, Ringing>,
  Row<Calling,  on::success,  otherwise,     nothing,        Answered>,
  Row<Calling,  on::failure,  otherwise,     nothing,        Failed>,
  Row<Ringing,  on::alerting, otherwise,     keep_ringing,   Stay>,
  Row<Ringing,  on::success,  otherwise,     nothing,        Answered>,
  Row<Ringing,  on::failure,  otherwise,     nothing,        Failed>> {};
// clang-format on

}  // namespace mayday::detail::circuit
