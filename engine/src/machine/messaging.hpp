#pragma once

#include "machine/emergency.hpp"

/// Gets a registered emergency connection for an SMS, with the machines that get one for a call. It
/// has no row for their `route_failed` or `registered`, which so reach the top machine.
namespace mayday::detail::messaging {

using emergency::goes_over_ps;

struct Starting : Choice {};
using Cellular = Machine<cellular::Cellular>;
using Wlan = Machine<wlan::Wlan>;
using TrustedWlan = Machine<trusted_wlan::TrustedWlan>;
using Session = Machine<session::Session>;

/// Its own name keeps these rows apart from those of Emergency, where rows are counted.
inline void begin_to_register(Step& step) { emergency::begin_session(step); }

inline Messages::NextLink& next_link(const Step& step) {
  return step.progress.outbox.next_links[index_of(step.slot())];
}

inline std::uint8_t& first_pcscf(const Step& step) {
  return next_link(step).first_pcscf[step.attempt().sip.access == Access::wlan ? 1 : 0];
}

inline void take_up_last_link(Step& step) {
  step.attempt().sip.current = first_pcscf(step);
  wlan::passed(step) = next_link(step).passed_gateways;
}

/// The next round starts with the P-CSCFs, addresses and cores that this one has not reached.
inline void remember_failed_link(Step& step) {
  const SipSession& sip = step.attempt().sip;
  if (is_outrun_on_the_ground(step)) step.progress.outbox.satellite_gave_way = true;
  if (!sip.pcscfs.empty()) {
    first_pcscf(step) = sip.following_pcscf();
    wlan::pass_over_core(step);
  } else if (step.reason == Rule::message_expired) {
    wlan::remember_failures(step);
  }
  next_link(step).passed_gateways = wlan::passed(step);
}

// clang-format off
struct Messaging : Table<Messaging,
  Row<Starting,    on::decide,  goes_over_ps,    nothing,           Cellular>,
  Row<Starting,    on::decide,  wlan_is_trusted, note_wlan_use,     TrustedWlan>,
  Row<Starting,    on::decide,  otherwise,       note_wlan_use,     Wlan>,
  Row<Cellular,    on::link_up, otherwise,       begin_to_register, Session>,
  Row<Wlan,        on::link_up, otherwise,       begin_to_register, Session>,
  Row<TrustedWlan, on::link_up, otherwise,       begin_to_register, Session>> {};
// clang-format on

}  // namespace mayday::detail::messaging
