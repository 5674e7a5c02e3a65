#include "call/redial.hpp"

#include <algorithm>

#include "numbers/phone_uri.hpp"
#include "numbers/recognition.hpp"

namespace mayday::detail {
namespace {

/// TS 22.101 10.1.2: the automatic second attempt, in the other domain. One by satellite is not
/// resumed.
bool is_second_attempt(const Route& route, const Call& call) {
  const auto& records = call.history.routes;
  return route.is_on_a_cell() && !route.orbit && call.last_turn &&
         std::any_of(records.begin(), records.end(), [&](const History::Record& record) {
           return record.route.is_on_a_cell() && record.route.kind != route.kind &&
                  has_failed(record.standing);
         });
}

/// A route that began late has not had the caller's whole patience, and goes first after the
/// redial. A search never goes before a route that may answer at once, so half of that patience
/// must do.
bool has_had_its_turn(const BrokenOff& attempt, const Call& call, Time now) {
  const Duration before = attempt.started - call.dialled_at;
  const bool is_search = attempt.plan.route.kind == RouteKind::scan;
  return is_silence(attempt.evidence) &&
         (before < telling_silence || (is_search && before <= now - attempt.started));
}

bool was_in_first_search(Slot slot, const Lessons& lessons) {
  return !lessons.broken_off &&
         !has_failed(lessons.history.record_of({RouteKind::scan, slot}).standing);
}

bool is_generic(const Classification& target) { return target.urn.sub_services().empty(); }

}  // namespace

Lessons lessons_of(const Call& call, const std::optional<BrokenOff>& attempt, const Policy& policy,
                   Time now) {
  Lessons lessons{call.history, now + memory_span};
  lessons.has_cost_time =
      call.history.has_met_silence() || (attempt && now - call.dialled_at >= telling_silence);
  if (!attempt) return lessons;
  const Plan& plan = attempt->plan;
  if (domain_of(plan.route.kind)) lessons.broken_off = plan.fell_back_from.value_or(plan.route);
  if (is_second_attempt(plan.route, call)) lessons.quick_redial_until = now + policy.quick_redial;
  if (has_had_its_turn(*attempt, call, now)) {
    lessons.history.end_turn(plan, attempt->evidence, attempt->approach);
  } else if ((plan.route.orbit || (call.resumed && !call.last_turn)) &&
             attempt->started + telling_silence <= now &&
             attempt->evidence != Evidence::interrupted) {
    // It shows life, but the caller has now given up on it twice. A satellite takes longer to count
    // as silent than such a caller waits, and would keep the search from ever starting.
    lessons.history.end_turn(plan, Evidence::silent, attempt->approach);
  }
  return lessons;
}

void learn(Call& call, const Lessons& lessons, Time now) {
  const bool resumes = now < lessons.quick_redial_until;
  const bool remembers = now < lessons.until && lessons.has_cost_time;
  History& history = call.history;
  if (now < lessons.until && call.no_route_due != never)
    call.no_route_due = std::min(call.no_route_due, lessons.no_route_due);
  if (remembers) {
    history.passed_gateways = lessons.history.passed_gateways;
    for (History::Record record : lessons.history.routes) {
      // A refusal costs little to hear again, and may not hold for this call. By satellite it is so
      // slow that it could keep the search from ever ending.
      const bool follows_search =
          record.route.orbit && was_in_first_search(record.route.slot, lessons);
      if (!is_silence(record.evidence) && domain_of(record.route.kind) && !follows_search) {
        record.standing = Standing::due_again;
      }
      record.approach.urn = Approach::Urn::as_dialled;
      record.approach.body = Approach::Body::full;
      history.keep(record);
    }
  }
  if (remembers || resumes) {
    history.found = lessons.history.found;
    history.leave_found_cells();
  }
  if (!lessons.broken_off) return;
  History::Record record = history.record_of(*lessons.broken_off);
  if (resumes && record.has_had_its_turn()) {
    record.standing = Standing::due_again;
    history.keep(record);
  }
  if (resumes || (remembers && !has_failed(record.standing))) call.resumed = record.route;
}

bool asks_for_another_call(const Intent& next, const Intent& current) {
  if (next.media != current.media) return true;
  const std::string_view digits = next.dialled.number;
  if (!digits.empty() && digits == current.dialled.number.view() &&
      next.target.source != Source::request) {
    return false;
  }
  const Classification& wanted = next.target;
  const Classification& present = current.target;
  const bool goes_by_digits = wanted.routing == Routing::ordinary_first || wanted.extended_only;
  // An eCall reaches the same help as 112 does, and brings the crash data too.
  if (is_ecall(current) && is_generic(wanted) && !goes_by_digits) return false;
  return goes_by_digits || wanted.routing != present.routing || wanted.urn != present.urn ||
         wanted.categories.octet() != present.categories.octet();
}

bool shows_packet_access(const Situation& facts) {
  return facts.wlan.connected ||
         std::any_of(facts.slots.begin(), facts.slots.end(), [](const Subscription& each) {
           return each.cell.emergency_bearers || each.cell.emergency_fallback;
         });
}

bool can_take_over(const Intent& intent, const Plan& plan) {
  const RouteKind kind = plan.route.kind;
  if (intent.target.routing == Routing::ordinary_first) return false;
  if (is_ecall(intent)) return kind == RouteKind::packet && plan.cell.ecall_over_ims;
  return kind == RouteKind::packet || kind == RouteKind::wlan;
}

bool lacks_facts_to_classify(const Situation& facts, Slot slot) {
  return !country_of(facts, slot) || (facts[slot].card.state != CardState::ready &&
                                      facts[other(slot)].card.state != CardState::ready);
}

std::optional<Classification> better_classification(const Intent& intent, const Situation& facts,
                                                    const Policy& policy) {
  const Classification& before = intent.target;
  if (intent.origin != Origin::dialled || before.source == Source::request) return std::nullopt;
  const Classification now =
      classify(dialled_number(intent.dialled.number), facts, intent.slot, policy);
  // A card that is away for a moment must not turn a call into an emergency call.
  if (!now.is_emergency() || now.rule == Rule::no_card_number) return std::nullopt;
  const bool names_a_service = is_generic(before) && !is_generic(now);
  const bool routes_otherwise =
      before.rule == Rule::no_card_number && now.routing != before.routing;
  if (before.is_emergency() && !names_a_service && !routes_otherwise) return std::nullopt;
  return now;
}

}  // namespace mayday::detail
