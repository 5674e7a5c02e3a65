#include "mayday/detail/digest.hpp"

#include <algorithm>

#include "core.hpp"
#include "mayday/detail/inspector.hpp"

// Each struct is taken apart by a structured binding, so that a new member cannot be forgotten.
namespace mayday::detail {
namespace {

class EngineDigest {
 public:
  EngineDigest(const Situation& facts, const Policy& policy, Time now, unsigned changes_left)
      : facts_(facts), policy_(policy), now_(now), changes_left_(changes_left) {}

  Digest& digest() { return digest_; }
  Duration until(Time time) const { return std::max(time - now_, Duration::zero()); }

  void add(const Situation& facts) {
    const auto& [device, slots, wlan, wlan_numbers, last_country, located] = facts;
    digest_.add(device.imei.has_value(), device.mac.has_value(), last_country, located);
    for (const auto& [card, cell, last_plmn, lists, epdg, ims] : slots) {
      digest_.add(card.state, card.imsi.has_value(), cell, last_plmn, epdg.connected,
                  epdg.emergency_support, epdg.plmn, ims.access, ims.last_path.empty());
    }
    const auto& [connected, access, mcc, plmn, preferred, ip, mode, support] = wlan;
    digest_.add(connected, access, mcc, plmn, preferred, ip.has_value(), mode, support);
  }

  void add(const Progress& progress) {
    const auto& [last_id, wait, release, abandoned, call, reported, attempt, ordinary, held_until,
                 callback_window_ends, disturbances, interrupted] = progress;
    add(wait);
    // The release of a link that is up will take the place of a pending one.
    const bool is_releasing =
        release && now_ < release->deadline && !(attempt && attempt->link() != RequestId::none);
    const bool remembers = interrupted && now_ < interrupted->remembered_until;
    digest_.add(is_releasing, call.has_value(), attempt.has_value(), ordinary.has_value(),
                disturbances.size(), remembers, now_ < callback_window_ends,
                held_until ? until(*held_until) : Duration(-1));
    if (is_releasing) digest_.add(release->access, until(release->deadline));
    if (call) {
      digest_.add(reported);
      add(*call, attempt);
    }
    if (attempt) add(*attempt);
    if (ordinary) {
      add(ordinary->intent);
      add(ordinary->wait);
    }
    for (const auto& [slot, epdg_replaced] : disturbances) digest_.add(slot, epdg_replaced);
    if (remembers) digest_.add(interrupted->domain);
    if (remembers && interrupted->found) digest_.add(interrupted->found->cell);
  }

 private:
  void add(const std::optional<Wait>& wait) {
    digest_.add(wait.has_value());
    if (wait) digest_.add(wait->request.yield, until(wait->deadline), wait->on_expiry);
  }

  void add(const Intent& intent) {
    const auto& [dialled, target, media, slot, origin, registration_demanded, over_wlan] = intent;
    digest_.add(dialled.number.view(), target.routing, target.categories.octet(),
                target.extended_only, target.urn.view(), media, slot, origin, registration_demanded,
                over_wlan);
  }

  void add(const Plan& plan) {
    digest_.add(plan.route.kind, plan.route.slot, plan.cell, plan.rule == Rule::link_reused);
  }

  /// Until the next round, a WLAN that is absent has to come, and one that has had its turn
  /// has to go and come back, before it can fall due.
  bool wlan_can_fall_due(const Call& call, const std::optional<Attempt>& attempt) const {
    if (!facts_.wlan.connected) return changes_left_ >= 1;
    if (changes_left_ >= 2 || has_card(facts_[other(call.lead_slot)])) return true;
    return call.history.standing({RouteKind::wlan, call.lead_slot, {}, facts_.wlan.access}) <
               Standing::spent &&
           !(attempt && attempt->plan.route.kind == RouteKind::wlan);
  }

  void add(const Call& call, const std::optional<Attempt>& attempt) {
    const auto& [intent, lead_slot, first_domain, found, wlan_due, other_sim_due, give_up_at,
                 history] = call;
    add(intent);
    digest_.add(lead_slot, first_domain, found.has_value(), now_ < give_up_at);
    if (found) digest_.add(found->slot, found->cell);
    const auto add_due = [&](Time due) {
      digest_.add(until(due), attempt && attempt->started < due);
    };
    if (wlan_can_fall_due(call, attempt)) add_due(wlan_due);
    if (has_cell(facts_[other(lead_slot)].cell)) add_due(other_sim_due);
    add(history);
  }

  /// The order of the entries only sorts the RATs of a scan, so it is left out.
  void add(const History& history) {
    const auto& [routes, refusals, best_identity, first_round] = history;
    std::uint64_t entries = 0;
    for (const auto& [route, standing] : routes) {
      entries += Digest().add(route.kind, route.slot, route.cell, route.wlan, standing).value();
    }
    for (const auto& [what, access, plmn] : refusals)
      entries += Digest().add(what, access, plmn).value();
    digest_.add(entries, best_identity[0], best_identity[1], first_round);
  }

  void add(const Attempt& attempt) {
    const auto& [plan, started, attachment, connection, call, attach_identity, identity_basis,
                 gateways, sip] = attempt;
    add(plan);
    digest_.add(attachment.has_value(), connection.has_value(), call != RequestId::none);
    if (policy_.attempt_limit != Duration::zero())
      digest_.add(until(started + policy_.attempt_limit));
    if (!attachment && !connection) {  // Once the link is up, how it was found has no effect.
      digest_.add(attach_identity, identity_basis);
      add(gateways);
    }
    add(sip);
  }

  void add(const GatewaySearch& search) {
    const auto& [left, current, name, addresses, failed_addresses] = search;
    const auto add_gateway = [&](const Gateway& each) {
      digest_.add(each.kind, each.plmn, each.purpose);
    };
    for (const Gateway& gateway : left) add_gateway(gateway);
    if (current) add_gateway(*current);
    for (const Host& address : addresses) digest_.add(address.view());
    digest_.add(left.size(), addresses.size());
    for (const std::size_t address : failed_addresses) digest_.add(address);
  }

  void add(const SipSession& session) {
    const auto& [access, plmn, caller, security, emerg_reg_ends, pcscfs, current, passed_over,
                 responsive, retry_after_used, invite_is_anonymous, default_identity, last_path] =
        session;
    digest_.add(plmn, caller, security, pcscfs.size(), passed_over, retry_after_used,
                invite_is_anonymous, last_path.empty(),
                caller == Caller::unregistered ? until(emerg_reg_ends) : Duration());
  }

  const Situation& facts_;
  const Policy& policy_;
  Time now_;
  unsigned changes_left_;
  Digest digest_;
};

}  // namespace

std::uint64_t Inspector::digest(const Engine& engine, Time now, unsigned changes_left) {
  const Core& core = *engine.core_;
  EngineDigest all(core.facts_, *core.policy_, now, changes_left);
  all.add(core.facts_);
  all.add(core.progress_);
  all.digest().add(engine.state().view(),
                   core.cutoff_ ? all.until(core.cutoff_->at) : Duration(-1));
  return all.digest().value();
}

}  // namespace mayday::detail
