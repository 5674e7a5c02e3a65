#pragma once

#include "machine/sip_steps.hpp"
#include "machine/table.hpp"

/// The SIP procedure on an emergency bearer of any access (TS 24.229 5.1.6): find a P-CSCF,
/// register if there are credentials, and send the INVITE. For an SMS it ends with the
/// registration.
namespace mayday::detail::session {

struct Starting : Choice {};
struct Discovering : State {};
struct Registering : State {};
struct Locating : State {};
struct Inviting : State {};
struct Ringing : State {};
struct Recovering : Choice {};
struct Waiting : State {};
struct Answered : Exit<on::answered> {};
struct Registered : Exit<on::registered> {};
struct Failed : Exit<on::route_failed> {};
struct Refused : Exit<on::call_failed> {};

// clang-format off
struct Session : Table<Session,
  Row<Starting,    on::decide,        has_no_pcscf,          discover,               Discovering>,
  Row<Starting,    on::decide,        should_register,       send_register,          Registering>,
  Row<Starting,    on::decide,        is_ready_for_sms,      nothing,                Registered>,
  Row<Starting,    on::decide,        should_await_position, await_position,         Locating>,
  Row<Starting,    on::decide,        is_registered,         invite,                 Inviting>,
  Row<Starting,    on::decide,        may_be_anonymous,      invite_anonymously,     Inviting>,
  Row<Starting,    on::decide,        otherwise,             nothing,                Failed>,
  Row<Discovering, on::success,       names_a_pcscf,         keep_pcscfs,            Starting>,
  Row<Discovering, on::success,       otherwise,             keep_pcscfs,            Failed>,
  Row<Discovering, on::failure,       otherwise,             nothing,                Failed>,
  Row<Registering, on::challenged,    otherwise,             stay_with_pcscf,        Stay>,
  Row<Registering, on::success,       otherwise,             keep_registration,      Starting>,
  Row<Registering, on::failure,       otherwise,             weigh_register_failure, Recovering>,
  Row<Locating,    on::facts_changed, has_waited_enough,     stop_awaiting,          Starting>,
  Row<Locating,    on::call_changed,  has_waited_enough,     stop_awaiting,          Starting>,
  Row<Locating,    on::elapsed,       otherwise,             stop_awaiting,          Starting>,
  Row<Inviting,    on::proceeding,    has_short_timer,       wait_for_ringing,       Stay>,
  Row<Inviting,    on::alerting,      otherwise,             report_ringing,         Ringing>,
  Row<Inviting,    on::success,       otherwise,             nothing,                Answered>,
  Row<Inviting,    on::failure,       otherwise,             weigh_invite_failure,   Recovering>,
  Row<Inviting,    on::call_changed,  otherwise,             withdraw_invite,        Starting>,
  Row<Ringing,     on::alerting,      otherwise,             keep_ringing,           Stay>,
  Row<Ringing,     on::success,       otherwise,             nothing,                Answered>,
  Row<Ringing,     on::failure,       otherwise,             weigh_invite_failure,   Recovering>,
  Row<Ringing,     on::call_changed,  otherwise,             withdraw_invite,        Starting>,
  Row<Recovering,  on::decide,        is_final,              give_up,                Refused>,
  Row<Recovering,  on::decide,        leaves_route,          leave_route,            Failed>,
  Row<Recovering,  on::decide,        must_wait,             wait_as_asked,          Waiting>,
  Row<Recovering,  on::decide,        otherwise,             recover,                Starting>,
  Row<Waiting,     on::elapsed,       otherwise,             explain_retry,          Starting>> {};
// clang-format on

}  // namespace mayday::detail::session
