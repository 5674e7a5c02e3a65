#include <initializer_list>

#include "cellular/cellular.hpp"

#include "core/contains.hpp"
#include "domain/preferences.hpp"

namespace mayday::detail {
namespace {

/// TS 24.301 5.5.1.2.5: these make the USIM invalid for packet services, and delete the GUTI.
bool invalidates_card(Cause cause) {
  return cause == Cause::illegal_ue || cause == Cause::illegal_me ||
         cause == Cause::eps_services_not_allowed || cause == Cause::all_services_not_allowed;
}

/// The other causes that delete it: in that clause (V19.6.0) and in TS 24.501 5.5.1.2.5 (V19.6.2),
/// without those that only a non-3GPP access gives. Some apply only to a satellite cell, an SNPN or
/// the like, but to offer the IMSI needlessly loses no call. After #9 the GUTI is of no use either.
bool deletes_guti(Cause cause, Rat rat) {
  const auto is_among = [cause](std::initializer_list<unsigned> numbers) {
    return contains(numbers, static_cast<unsigned>(cause));
  };
  return is_among({9, 11, 12, 13, 15, 31, 36, 78, 80}) ||
         (rat == Rat::nr ? is_among({27, 73, 74, 75}) : is_among({14, 35, 42}));
}

}  // namespace

bool needs_attach(const Cell& cell) { return cell.service != Service::normal || !cell.ps_attached; }

bool can_attach_normally(const Cell& cell, const Card& card, const Policy& policy) {
  return cell.service == Service::normal && !cell.ps_attached && !is_cs_rat(cell.rat) &&
         card.state == CardState::ready &&
         (card.ecall_only || supports(policy, HostFeature::normal_attach));
}

Cell cell_after_normal_attach(const Cell& before, const std::optional<Cell>& reported) {
  const bool is_reported = reported && reported->rat != Rat::none;
  Cell cell = is_reported ? *reported : before;
  if (!cell.plmn) cell.plmn = before.plmn;
  if (!cell.orbit) cell.orbit = before.orbit;
  cell.service = Service::normal;
  cell.ps_attached = true;
  cell.emergency_bearers = cell.emergency_bearers || !is_reported;
  return cell;
}

AttachIdentity attach_identity(const Situation& facts, Slot slot, const Cell& cell,
                               const History& history) {
  const Subscription& subscription = facts[slot];
  const AttachIdentity best = history.best_identity[index_of(slot)];
  if (subscription.card.state != CardState::ready || best == AttachIdentity::imei) {
    return AttachIdentity::imei;
  }
  const bool has_guti =
      cell.guti_valid || subscription.cell.guti_valid || subscription.cell.ps_attached;
  if (has_guti && best == AttachIdentity::guti) return AttachIdentity::guti;
  return subscription.card.imsi ? AttachIdentity::imsi : AttachIdentity::imei;
}

AttachIdentity identity_for_n3iwf(const Subscription& subscription) {
  if (subscription.card.state != CardState::ready) return AttachIdentity::imei;
  const Cell& cell = subscription.cell;  // Only an NR cell has left a 5G-GUTI.
  if (cell.rat == Rat::nr && (cell.guti_valid || cell.ps_attached)) return AttachIdentity::guti;
  return subscription.card.imsi ? AttachIdentity::imsi : AttachIdentity::imei;
}

std::optional<AttachIdentity> identity_after_reject(AttachIdentity used, Cause cause) {
  if (used != AttachIdentity::imei && invalidates_card(cause)) return AttachIdentity::imei;
  if (used == AttachIdentity::guti && cause == Cause::identity_not_derived) {
    return AttachIdentity::imsi;
  }
  return std::nullopt;
}

void note_attach_reject(History& history, const Route& route, AttachIdentity used, Cause cause) {
  if (used == AttachIdentity::imei) {
    if (cause == Cause::imei_not_accepted) {  // TS 24.301 5.5.1.2.5A
      history.note({Refusal::Of::imei, Access::cellular, route.cell.plmn});
    }
  } else if (invalidates_card(cause) || deletes_guti(cause, route.cell.rat)) {
    history.best_identity[index_of(route.slot)] =
        invalidates_card(cause) ? AttachIdentity::imei : AttachIdentity::imsi;
  }
}

bool is_refused_on(const Cell& cell, const Situation& facts, Slot slot, const History& history) {
  if (history.refusals.empty()) return false;
  const bool by_imei =
      needs_attach(cell) && attach_identity(facts, slot, cell, history) == AttachIdentity::imei;
  if (by_imei && history.has({Refusal::Of::imei, Access::cellular, cell.plmn})) return true;
  return (by_imei || !has_credentials(facts[slot].card)) &&
         history.has({Refusal::Of::anonymous_call, Access::cellular, cell.plmn});
}

Cell cell_after_fallback(const Cell& before, const std::optional<Cell>& reported) {
  Cell cell = reported.value_or(before);
  if (!reported || cell.rat == Rat::none) cell.rat = Rat::lte;
  if (!reported) cell.cell_id.reset();
  if (!cell.plmn) cell.plmn = before.plmn;
  // TS 23.501 5.16.4.11: the network has moved the handset here for emergency services.
  cell.emergency_bearers = cell.emergency_bearers || cell.rat == Rat::lte;
  return cell;
}

}  // namespace mayday::detail
