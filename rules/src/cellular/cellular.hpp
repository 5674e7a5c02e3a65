#pragma once

#include <optional>

#include "call/call.hpp"
#include "mayday/access/cause.hpp"

/// The decisions within an attempt on a cell.
namespace mayday::detail {

struct CsSetup {
  bool emergency;
  Categories categories;
  Rule rule;
};

/// EMERGENCY SETUP or SETUP (TS 23.167 7.1.2, TS 24.301 5.3.7).
CsSetup cs_setup(const Call& call, const Cell& cell, const Situation& facts, const Policy& policy);

/// TS 23.401 4.3.12.1: in limited service the handset attaches anew, even if it was attached.
bool needs_attach(const Cell& cell);

/// The same clause: a handset that is camped normally, but not attached, attaches as usual.
bool can_attach_normally(const Cell& cell, const Card& card, const Policy& policy);

/// The cell after a normal attach, of which the host may say little or nothing.
Cell cell_after_normal_attach(const Cell& before, const std::optional<Cell>& reported);

/// TS 24.301 5.5.1.2.2, TS 24.501 5.5.1.2.2
AttachIdentity attach_identity(const Situation& facts, Slot slot, const Cell& cell,
                               const History& history);
/// The first to offer there. A reject on one access takes no identity from the other.
AttachIdentity identity_for_n3iwf(const Subscription& subscription);

/// The identity with which to ask the same cell again, if the reject leaves one.
std::optional<AttachIdentity> identity_after_reject(AttachIdentity used, Cause cause);

/// Keeps what a reject says about later attempts.
void note_attach_reject(History& history, const Route& route, AttachIdentity used, Cause cause);

/// Whether this network has refused the only identity that the handset could offer it.
bool is_refused_on(const Cell& cell, const Situation& facts, Slot slot, const History& history);

/// The cell after emergency services fallback, of which the host may say little or nothing.
Cell cell_after_fallback(const Cell& before, const std::optional<Cell>& reported);

}  // namespace mayday::detail
