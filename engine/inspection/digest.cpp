#include "mayday/detail/digest.hpp"

#include <algorithm>

#include "core.hpp"
#include "mayday/detail/inspector.hpp"

// Each struct is taken apart by a structured binding, so that a new member cannot be forgotten.
namespace mayday::detail {
namespace {

class EngineDigest {
 public:
  EngineDigest(const Situation& facts, Time now, unsigned changes_left)
      : facts_(facts), now_(now), changes_left_(changes_left) {}

  Digest& digest() { return digest_; }
  Duration until(Time time) const { return std::max(time - now_, Duration::zero()); }

  void add(const Situation& facts) {
    const auto& [device, slots, wlan, wlan_numbers, last_country, located, radio_on,
                 reports_proceeding, fix, last_cell] = facts;
    const auto& [imei, mac, uuid] = device;
    digest_.add(imei.has_value(), mac.has_value(), last_country, located, radio_on,
                reports_proceeding, fix.has_value());
    for (const auto& [card, cell, last_plmn, lists, epdg, ims] : slots) {
      const auto& [state, imsi, public_identity, private_identity, home_domain, numbers, is_2g,
                   equivalent_plmns, ecall_only, test_numbers] = card;
      const auto& [has_tunnel, emergency_support, epdg_plmn, name, address, node] = epdg;
      const auto& [registered_over, default_identity, last_path, is_reported] = ims;
      digest_.add(state, imsi.has_value(), cell, last_plmn, has_tunnel, emergency_support,
                  epdg_plmn, registered_over, last_path.empty(), is_reported, is_2g, ecall_only,
                  node);
    }
    const auto& [connected, access, mcc, plmn, preferred, ip, mode, support, bssid] = wlan;
    digest_.add(connected, access, mcc, plmn, preferred, ip.has_value(), mode, support);
  }

  void add(const Progress& progress) {
    const auto& [last_id, wait, release, abandoned, call, reported, attempt, ordinary, held_until,
                 callback_window_ends, disturbances, lessons, early_dial, sideline, errands,
                 other_calls, last_incoming_id, first_id_of_call, position_asked_at, outbox, wake] =
        progress;
    add(wait);
    // The release of a link that is up will take the place of a pending one.
    const bool is_releasing =
        release && now_ < release->deadline && !(attempt && attempt->link() != RequestId::none);
    const bool remembers = lessons && now_ < lessons->until;
    digest_.add(is_releasing, call.has_value(), attempt.has_value(), ordinary.has_value(),
                disturbances.size(), remembers, !call && now_ < callback_window_ends,
                held_until ? until(*held_until) : Duration(-1));
    if (is_releasing) {
      const auto& [request, access, deadline] = *release;
      digest_.add(access, until(deadline));
    }
    if (call) {
      digest_.add(reported);
      add(*call, attempt);
    }
    if (attempt) add(*attempt);
    if (ordinary) {
      const auto& [intent, id, ordinary_wait, attaching_on] = *ordinary;
      add(intent);
      add(ordinary_wait);
    }
    for (const auto& [slot, epdg_replaced] : disturbances) digest_.add(slot, epdg_replaced);
    if (const auto* handover = sideline.find<Attempt>()) add(*handover);
    if (const auto* messenger = sideline.find<Call>()) add(messenger->history);
    for (const Wait& errand : errands) add(std::optional(errand));
    if (const auto* lookout = sideline.find<Lookout>()) {
      const auto& [mark, search, again_at] = *lookout;
      add(search);
      digest_.add(again_at != never);
    }
    for (const auto& [id, slot, standing, since, hold] : other_calls) digest_.add(slot, standing);
    if (remembers) add(*lessons);
    if (position_asked_at) digest_.add(now_ == *position_asked_at);
    if (const auto& [queue, tried, way, over, rounds, met_silence, began, asked_at, give_up_at,
                     resume_at, first_request, next_links, next_round, satellite_gave_way] = outbox;
        !queue.empty()) {
      // The rounds and times only lengthen a wait, whose deadline counts once it has begun.
      digest_.add(queue.size(), tried.size(), way.domain, way.connection, way.slot, way.basis,
                  now_ < give_up_at, satellite_gave_way);
    }
    if (wake) {
      const auto& [slot, after_call, ends, attached_by, attached_on, asked_on, gap_began,
                   next_attach, attach_pause] = *wake;
      digest_.add(after_call, now_ < ends, attached_on.has_value(), now_ < next_attach);
    }
    if (early_dial) {
      const auto& [intent, at] = *early_dial;
      digest_.add(ordinary || now_ < at + wait_for_facts);
    }
  }

 private:
  void add(const std::optional<Wait>& wait) {
    digest_.add(wait.has_value());
    if (!wait) return;
    const auto& [request, deadline, on_expiry, yields_at] = *wait;
    const auto& [id, yield, slot, hands_over_to] = request;
    digest_.add(yield, on_expiry);
    // The search for a position spans a whole round. Its deadline counts once it is the next.
    if (deadline != never && yield != Yield::position)
      digest_.add(until(deadline), until(std::min(yields_at, deadline)));
  }

  void add(const Lessons& lessons) {
    const auto& [history, valid_until, broken_off, quick_redial_until, has_cost_time,
                 no_route_due] = lessons;
    digest_.add(now_ < quick_redial_until, has_cost_time);
  }

  void add(const Intent& intent) {
    const auto& [dialled, target, media, slot, origin, registration_demanded, over_wlan, withhold] =
        intent;
    const auto& [source, rule, routing, categories, extended_only, urn] = target;
    digest_.add(dialled.number.view(), routing, categories.octet(), extended_only, urn.view(),
                media, slot, origin, registration_demanded, over_wlan, withhold,
                rule == Rule::redirect_with_service);
  }

  void add(const Plan& plan) {
    const auto& [route, rule, cell, turn, fell_back_from] = plan;
    digest_.add(route.kind, route.slot, route.connection, cell, rule == Rule::link_reused,
                turn.number());
  }

  /// A WLAN falls due once. One that is absent has to come first.
  bool wlan_can_fall_due(const Call& call, const std::optional<Attempt>& attempt) const {
    const auto& records = call.history.routes;
    const auto is_wlan = [](const auto& record) { return record.route.kind == RouteKind::wlan; };
    return (facts_.wlan.connected || changes_left_ >= 1) &&
           std::none_of(records.begin(), records.end(), is_wlan) &&
           !(attempt && is_wlan(attempt->plan));
  }

  /// The times of the dial, the last request and the search are left out. They only lengthen or
  /// shorten a wait, whose deadline counts once it has begun.
  void add(const Call& call, const std::optional<Attempt>& attempt) {
    const auto& [intent, dialled_at, lead_slot, resumed, last_turn, searching_since, wlan_due,
                 other_sim_due, give_up_at, history, wlan_prospect, has_asked_for_radio,
                 text_is_lost, no_route_due] = call;
    add(intent);
    digest_.add(lead_slot, resumed && !last_turn, last_turn.has_value(), now_ < give_up_at,
                wlan_prospect, has_asked_for_radio, text_is_lost, no_route_due == never);
    const auto add_due = [&](Time due) {
      digest_.add(until(due), attempt && attempt->started < due);
    };
    if (wlan_can_fall_due(call, attempt)) add_due(wlan_due);
    if (has_cell(facts_[other(lead_slot)].cell)) add_due(other_sim_due);
    add(history);
  }

  /// The order of the entries only sorts the RATs of a scan, so it is left out.
  void add(const History& history) {
    const auto& [routes, found, refusals, passed_gateways, best_identity, first_round] = history;
    std::uint64_t entries = 0;
    for (const auto& [route, standing, evidence, turns, approach] : routes) {
      const auto& [kind, slot, cell, service, wlan, connection, orbit] = route;
      [[maybe_unused]] const auto& [first_pcscf, opening, urn, has_untried_server, body] = approach;
      entries += Digest().add(kind, slot, cell, service, wlan, connection, orbit, standing).value();
    }
    for (const auto& [slot, cell] : found) entries += Digest().add(slot, cell).value();
    for (const auto& [what, access, plmn] : refusals)
      entries += Digest().add(what, access, plmn).value();
    digest_.add(entries, best_identity[0], best_identity[1], first_round,
                history.has_met_silence());
  }

  void add(const Attempt& attempt) {
    const auto& [plan, started, asked_at, failed_request_at, heard_at, met_silence, has_shown_life,
                 coverage, imsi, attachment, connection, call, attach_identity, identity_basis,
                 gateways, sip, whereabouts] = attempt;
    add(plan);
    digest_.add(attachment.has_value(), connection.has_value(), call != RequestId::none,
                attempt.is_silent(now_), coverage.state());
    // Once the link is up, how it was found has no effect.
    if (!connection && (!attachment || gateways.current)) {
      digest_.add(attach_identity, identity_basis);
      add(gateways);
    }
    add(sip);
    const auto& [carrier, link, lingers_until, last_handover, next_handover, may_have_ended,
                 spare_try] = whereabouts;
    digest_.add(carrier.kind, link, now_ < lingers_until, now_ < next_handover, may_have_ended,
                spare_try);
  }

  void add(const GatewaySearch& search) {
    const auto& [left, current, name, addresses, failed, answers] = search;
    const auto add_gateway = [&](const Gateway& each) {
      const auto& [kind, rule, plmn, purpose, node] = each;
      digest_.add(kind, plmn, purpose, node);
    };
    for (const Gateway& gateway : left) add_gateway(gateway);
    if (current) add_gateway(*current);
    for (const Host& address : addresses) digest_.add(address.view());
    digest_.add(left.size(), addresses.size(), answers.outcome, answers.listed.size());
    for (const std::uint32_t address : failed) digest_.add(address);
  }

  void add(const SipSession& session) {
    const auto& [access, plmn, caller, security, emerg_reg_ends, pcscfs, current, passed_over,
                 responsive, retry_after_used, invite_is_anonymous, default_identity, tel_identity,
                 msd, last_path, urn, next_turn, lifetime, location, text] = session;
    const auto& [form, may_be_passed_on, was_in_invite, psap, next_update] = location;
    // Without a location, none of this has any effect.
    if (facts_.fix || facts_.located) digest_.add(form, may_be_passed_on, was_in_invite, psap);
    digest_.add(text == TextOffer::made);
    const auto& [ends, refresh_at, least_wanted, granted] = lifetime;
    digest_.add(ends == never, now_ < ends, least_wanted.has_value());
    digest_.add(plmn, caller, security, pcscfs.size(), passed_over, retry_after_used,
                invite_is_anonymous, last_path.empty(), urn,
                caller == Caller::unregistered ? until(emerg_reg_ends) : Duration());
  }

  const Situation& facts_;
  Time now_;
  unsigned changes_left_;
  Digest digest_;
};

}  // namespace

std::uint64_t Inspector::digest(const Engine& engine, unsigned changes_left) {
  const Core& core = *engine.core_;
  EngineDigest all(core.facts_, core.clock_.now(), changes_left);
  all.add(core.facts_);
  all.add(core.progress_);
  all.digest().add(engine.state().view(), core.due_ != never ? all.until(core.due_) : Duration(-1));
  return all.digest().value();
}

}  // namespace mayday::detail
