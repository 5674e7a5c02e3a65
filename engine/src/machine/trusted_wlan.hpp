#pragma once

#include "machine/table.hpp"
#include "machine/wlan_common.hpp"

/// Gets an emergency connection over trusted WLAN (TS 23.402 16.2.1a, 16.8.1). In single-connection
/// mode the attach brings it; in multi-connection mode WLCP opens it afterwards.
namespace mayday::detail::trusted_wlan {

struct Starting : Choice {};
struct Authenticating : State {};
struct OpeningBearer : State {};
struct Up : Exit<on::link_up> {};
struct Failed : Exit<on::route_failed> {};

inline bool is_attached_in_mcm(const Step& step) {
  return can_share_twan_attach(step.facts, step.slot());
}
inline bool offers_no_emergency(const Step& step) {
  return step.answer().done->mode == TwanMode::tscm || support_is_lacking(step);
}
inline bool chose_mcm(const Step& step) { return step.answer().done->mode == TwanMode::mcm; }

inline void send_identity(Step& step) {
  const WlanIdentity identity = identity_on_wlan(step);
  step.ask(Rule::twan_attach,
           action::Authenticate{identity.nai, identity.method, step.facts.device.imei},
           {Yield::attachment, step.policy().authentication_timeout, Rule::authentication_expired});
}

inline void attach(Step& step) {
  drop_normal_bearer(step, Rule::twan_detached);
  choose_first_identity(step);
  send_identity(step);
}

inline void attach_device(Step& step) {
  step.attempt().identity_basis = IdentityBasis::equipment;
  send_identity(step);
}

inline void note_reject(Step& step) { note_refusal(step, selected_plmn(step.facts, step.slot())); }

inline void abort_attach(Step& step) {
  step.attempt().attachment = step.answer().request;
  step.reason = Rule::twan_unsupported;
}

inline void keep_attach(Step& step) {
  step.attempt().attachment = step.answer().request;
  note_admission(step, selected_plmn(step.facts, step.slot()));
  if (step.answer().done->unauthenticated) step.attempt().sip.caller = Caller::unauthenticated;
  start_emerg_reg(step);
}

inline void open_bearer(Step& step) {
  step.attempt().sip.plmn = selected_plmn(step.facts, step.slot());
  start_emerg_reg(step);
  ask_for_connection(step, Rule::twan_connection, action::OpenBearer{Access::wlan, std::nullopt},
                     {Yield::bearer, step.timer(emerg_reg_timer), Rule::emerg_reg_expired});
}

inline void keep_and_open_bearer(Step& step) {
  keep_attach(step);
  open_bearer(step);
}

// clang-format off
struct TrustedWlan : Table<TrustedWlan,
  Row<Starting,       on::decide,  is_attached_in_mcm,  open_bearer,          OpeningBearer>,
  Row<Starting,       on::decide,  otherwise,           attach,               Authenticating>,
  Row<Authenticating, on::success, offers_no_emergency, abort_attach,         Failed>,
  Row<Authenticating, on::success, chose_mcm,           keep_and_open_bearer, OpeningBearer>,
  Row<Authenticating, on::success, otherwise,           keep_attach,          Up>,
  Row<Authenticating, on::failure, imsi_was_refused,    attach_device,        Authenticating>,
  Row<Authenticating, on::failure, otherwise,           note_reject,          Failed>,
  Row<OpeningBearer,  on::success, otherwise,           keep_connection,      Up>,
  Row<OpeningBearer,  on::failure, otherwise,           nothing,              Failed>> {};
// clang-format on

}  // namespace mayday::detail::trusted_wlan
