#pragma once

#include <cstdint>

namespace mayday::detail {

/// What the machines react to. Core turns the host's events into these.
enum class Signal : std::uint8_t {
  // From the user and the far end
  start,  ///< An emergency call is wanted.
  ordinary_dial,
  incoming_call,
  hang_up,
  call_ended,
  power_off,
  moved,      ///< By the network.
  link_lost,  ///< Under a connected call.
  facts_changed,
  radio_answered,  ///< It has come on, or the host has refused it.
  reclassified,    ///< New facts give the dialled number another meaning.

  review,       ///< After every event and deadline, for the machines that follow the others.
  link_wanted,  ///< For an SMS.

  // The outcome of the request that is awaited
  proceeding,  ///< A 1xx other than 18x.
  challenged,  ///< A 401 or 407 to a REGISTER, which the host answers (TS 24.229 5.1.1.5.1).
  accepted,    ///< A CS set-up (TS 24.008 5.2.1.3).
  alerting,
  success,
  failure,  ///< Refusal, error and silence alike, so that none can skip the retry.

  // From the clock
  elapsed,  ///< A pause, a hold or the wait for a release is over.
  overdue,  ///< A scan must make way for a route that is waiting.
  handover_due,
  // From one machine to itself or its parent
  decide,
  call_changed,
  route_chosen,
  link_up,
  answered,
  route_failed,
  call_failed,
  call_lost,
  registered,
  finished
};

/// So that a row reads "on::success".
using on = Signal;

constexpr Signal signal_for_status(unsigned status) {
  if (status >= 300) return on::failure;
  if (status >= 200) return on::success;
  return status / 10 == 18 ? on::alerting : on::proceeding;
}

}  // namespace mayday::detail
