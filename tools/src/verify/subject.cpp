#include "verify/subject.hpp"

#include "verify/repertoire.hpp"

#include <algorithm>

#include "domain/timing.hpp"
#include "formats/policy_file.hpp"
#include "mayday/detail/json_values.hpp"
#include "text/text.hpp"

namespace mayday::tools {

Reaction react(Engine& engine, const Event& event, Time now, Harness& harness) {
  if (harness.wrapper) return harness.wrapper(engine, event, now);
  return {detail::Inspector::handle(engine, event, now, harness.rows_taken),
          engine.next_deadline()};
}

Subject::Subject(const Policy& policy) : engine_(*Engine::create(policy)), monitor_(policy) {}

std::optional<Violation> Subject::send(const Event& event, Time time, Harness& harness) {
  const Time latest =
      deadline_.value_or(now_) + engine_.policy().keep_trying + detail::most_oversleep;
  if (time > now_ && time <= latest_time) now_ = std::min(time, latest);
  const Reaction reaction = react(engine_, event, now_, harness);
  deadline_ = reaction.deadline;
  route_started_.reset();
  for (const Action& action : reaction.actions) {
    if (action.is_request()) latest_request_ = action.id;
    const auto* status = action.as<action::Status>();
    if (status != nullptr && status->domain) route_started_ = status->domain;
    if (status != nullptr && status->state == CallState::recognised) rounds_ended_ = 0;
    if (action.rule == Rule::round_failed) ++rounds_ended_;
  }
  return monitor_.observe({event, now_, reaction.actions, deadline_});
}

std::uint64_t Subject::digest(unsigned changes_left) const {
  detail::Digest digest;
  digest.add(detail::Inspector::digest(engine_, changes_left));
  monitor_.add_to(digest, now_);
  return digest.value();
}

std::string scenario_text(const Counterexample& example, const Policy& policy) {
  const Violation& violation = example.violation;
  std::string text;
  JsonWriter json(text, 2);
  json.begin_object();
  json.key("format").number(format_version);
  json.key("name").text(concat(name_of(violation.property), ": ", violation.what));
  json.key("description").text(concat(statement_of(violation.property), '.'));
  json.key("check_properties").boolean(true);
  json.key("policy").begin_object();
  const Policy featured = with_features(policy, example.features);
  detail::write_policy_keys(json, example.adapt != nullptr ? example.adapt(featured) : featured,
                            detail::Keys::changed);
  json.end_object();
  json.key("steps").begin_list();
  for (const TimedEvent& step : example.events)
    detail::write_event(json, step.event.get(), step.time);
  json.end_list();
  json.end_object();
  return text + '\n';
}

}  // namespace mayday::tools
