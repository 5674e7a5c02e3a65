#pragma once

#include "call/after_call.hpp"
#include "machine/common.hpp"
#include "machine/table.hpp"

/// The way back to normal service: the release, then the three steps of TS 24.229 R.2.2.6.1, each
/// only under its condition. A step that fails ends it, since the next depends on it.
namespace mayday::detail::restoring {

struct Starting : Choice {};
struct Releasing : State {};
struct CheckingEpdg : Choice {};
struct SelectingEpdg : State {};
struct CheckingBearer : Choice {};
struct OpeningBearer : State {};
struct CheckingRegistration : Choice {};
struct Registering : State {};
struct Done : Exit<on::finished> {};

inline Slot slot(const Step& step) { return step.progress.disturbances.front().slot; }

inline bool wlan_is_not_wanted(const Step& step) {
  return step.progress.disturbances.empty() ||
         !wants_normal_service_over_wlan(step.facts, slot(step));
}
inline bool lacks_bearer(const Step& step) { return !has_normal_bearer(step.facts, slot(step)); }
inline bool has_emergency_epdg(const Step& step) {
  return step.progress.disturbances.front().epdg_replaced && lacks_bearer(step);
}
inline bool is_unregistered(const Step& step) {
  return !is_registered_over_wlan(step.facts[slot(step)]);
}

template <class Request>
void ask(Step& step, Rule rule) {
  step.progress.wait =
      step.issue(slot(step), rule, Request{},
                 {Yield::nothing, step.policy().restore_timeout, Rule::restore_expired});
}

inline void select_epdg(Step& step) { ask<action::SelectNormalEpdg>(step, Rule::normal_epdg); }

inline void open_bearer(Step& step) {
  // A new bearer brings a new contact, which no earlier registration has bound.
  if (!is_unregistered(step)) step.facts[slot(step)].ims.access.reset();
  ask<action::OpenNormalBearer>(step, Rule::normal_bearer);
}

inline void send_register(Step& step) {
  ask<action::RegisterNormal>(step, Rule::normal_registration);
}

// clang-format off
struct Restoring : Table<Restoring,
  Row<Starting,             on::decide,  is_releasing,       await_release, Releasing>,
  Row<Starting,             on::decide,  otherwise,          nothing,       CheckingEpdg>,
  Row<Releasing,            on::elapsed, otherwise,          nothing,       CheckingEpdg>,
  Row<CheckingEpdg,         on::decide,  wlan_is_not_wanted, nothing,       Done>,
  Row<CheckingEpdg,         on::decide,  has_emergency_epdg, select_epdg,   SelectingEpdg>,
  Row<CheckingEpdg,         on::decide,  otherwise,          nothing,       CheckingBearer>,
  Row<SelectingEpdg,        on::success, otherwise,          nothing,       CheckingBearer>,
  Row<SelectingEpdg,        on::failure, otherwise,          nothing,       Done>,
  Row<CheckingBearer,       on::decide,  lacks_bearer,       open_bearer,   OpeningBearer>,
  Row<CheckingBearer,       on::decide,  otherwise,          nothing,       CheckingRegistration>,
  Row<OpeningBearer,        on::success, otherwise,          nothing,       CheckingRegistration>,
  Row<OpeningBearer,        on::failure, otherwise,          nothing,       Done>,
  Row<CheckingRegistration, on::decide,  is_unregistered,    send_register, Registering>,
  Row<CheckingRegistration, on::decide,  otherwise,          nothing,       Done>,
  Row<Registering,          on::success, otherwise,          nothing,       Done>,
  Row<Registering,          on::failure, otherwise,          nothing,       Done>> {};
// clang-format on

}  // namespace mayday::detail::restoring
