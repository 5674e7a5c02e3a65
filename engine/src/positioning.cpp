#include "positioning.hpp"

#include "domain/preferences.hpp"
#include "errands.hpp"
#include "facts.hpp"
#include "sip/identity.hpp"

namespace mayday::detail {
namespace {

bool has_location_to_give(const Step& step) {
  return !step.call().intent.withhold && is_located(step.facts, step.policy(), step.now);
}

std::optional<LocationObject> location_object(const Step& step) {
  const CallerPlace* place = current_place(step.facts, step.policy(), step.now);
  if (place == nullptr || !has_location_to_give(step)) return std::nullopt;
  const auto device = instance_id(step.facts.device);
  return LocationObject{*place, device ? Text<63>::of(*device) : Text<63>(),
                        step.progress.attempt->sip.location.may_be_passed_on};
}

/// A host of release 1.0 expects update_call only in an ordinary call.
bool host_takes_updates(const Step& step) {
  return step.facts.fix || supports(step.policy(), HostFeature::locate);
}

}  // namespace

void store(const event::Location& location, Step& step) {
  Situation& facts = step.facts;
  Problems problems;
  const std::optional<CallerPlace> place = CallerPlace::read(location.place, problems);
  step.warn(problems);
  if (!place && !problems.empty()) return;  // A bad report takes no good one away.
  const Time found_at = step.now - Duration(location.age_ms);
  if (place && facts.fix && is_overtaken({*place, found_at}, *facts.fix, step.now)) {
    return step.warn(Problem::of("location: it is older than the last position, which stays"),
                     Rule::position_stale);
  }
  const bool is_news = place ? !facts.fix || facts.fix->place != *place
                             : location.available && supports(step.policy(), HostFeature::locate);
  // The same timestamp is the same fix, and no younger for being repeated.
  const bool is_repeated = place && !is_news && !place->timestamp().empty();
  facts.located = !place && location.available;
  if (!place) facts.fix.reset();
  if (place && !is_repeated) facts.fix = {*place, found_at};
  if (step.progress.call) drop_stale_position(step);
  if (is_news) note_psap_is_behind(step);
}

void note_psap_is_behind(Step& step) {
  auto& attempt = step.progress.attempt;
  if (attempt && attempt->sip.location.psap == Conveyance::Psap::up_to_date) {
    attempt->sip.location.psap = Conveyance::Psap::behind;
  }
}

void ask_for_position(Step& step) {
  Progress& progress = step.progress;
  if (!supports(step.policy(), HostFeature::locate) || step.call().intent.withhold ||
      find_errand(Yield::position, progress) != nullptr) {
    return;
  }
  const Expecting expecting{Yield::position, longest_positioning, Rule::position_overdue};
  progress.errands.push_back(
      step.issue(step.slot(), Rule::position_wanted, action::Locate{}, expecting));
}

void begin_positioning(Step& step) {
  ask_for_position(step);
  if (find_errand(Yield::position, step.progress) == nullptr) return;
  auto& asked_at = step.progress.position_asked_at;
  if (!asked_at || step.now >= *asked_at + memory_span) asked_at = step.now;
}

Time position_due(const Step& step) {
  const Time due = step.progress.position_asked_at.value_or(Time()) + step.policy().location_wait;
  // The INVITE keeps at least half of the time before another route takes over.
  const Attempt& attempt = step.attempt();
  const Time cutoff = step.planner().cutoff(attempt.plan, attempt.started).at;
  return std::min(due, attempt.started + (cutoff - attempt.started) / 2);
}

bool awaits_position(const Step& step) {
  return find_errand(Yield::position, step.progress) != nullptr && !step.call().intent.withhold &&
         !is_located(step.facts, step.policy(), step.now) && !step.call().last_turn &&
         step.attempt().sip.location.psap == Conveyance::Psap::not_called &&
         step.now < position_due(step);
}

void drop_stale_position(Step& step) {
  auto& fix = step.facts.fix;
  if (!fix || !is_stale(*fix, step.policy(), step.now)) return;
  const auto age = std::chrono::floor<std::chrono::seconds>(step.now - fix->found_at);
  step.warn(
      Problem::of("location: the position is ", age.count(), " s old, and is left out as stale"),
      Rule::position_stale);
  fix.reset();
}

void add_location(action::Invite& invite, const Step& step) {
  using Form = Conveyance::Form;
  const Form form = step.progress.attempt->sip.location.form;
  if (form == Form::in_invite || (form == Form::after_invite && !host_takes_updates(step))) {
    invite.geolocation = has_location_to_give(step);
    if (invite.geolocation) invite.pidf_lo = location_object(step);
  }
}

void note_location_in(const action::Invite& invite, Step& step) {
  Conveyance& location = step.progress.attempt->sip.location;
  location.was_in_invite = invite.geolocation;
  const bool follows = !invite.geolocation && location.form != Conveyance::Form::left_out &&
                       has_location_to_give(step) && host_takes_updates(step);
  location.psap = follows ? Conveyance::Psap::behind : Conveyance::Psap::up_to_date;
}

Time position_update_due(const Step& step) {
  const Attempt& attempt = *step.progress.attempt;
  const Conveyance& location = attempt.sip.location;
  if (location.psap != Conveyance::Psap::behind || !step.progress.call) return never;
  // An UPDATE needs a dialog (RFC 3311 5.1), and an access to travel on.
  const bool can_be_sent = step.progress.reported >= CallState::ringing &&
                           attempt.carrier().kind != RouteKind::circuit &&
                           !attempt.coverage.away_since();
  return can_be_sent && has_location_to_give(step) ? location.next_update : never;
}

void update_position(Rule rule, Step& step) {
  drop_stale_position(step);
  Attempt& attempt = *step.progress.attempt;
  const action::UpdateCall update{attempt.call, has_location_to_give(step), location_object(step)};
  step.notify(rule, update);
  attempt.sip.location.psap = Conveyance::Psap::up_to_date;
  if (update.geolocation) attempt.sip.location.next_update = step.now + position_update_pause;
}

}  // namespace mayday::detail
