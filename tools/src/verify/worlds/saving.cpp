// A call in a world, as a scenario file.

#include "call.hpp"
#include "formats/policy_file.hpp"
#include "mayday/detail/json_values.hpp"
#include "network.hpp"
#include "text/text.hpp"

namespace mayday::tools::worlds {
namespace {

std::string description_of(const World& world, const Call& call) {
  std::string text;
  for (const Route& route : world.routes) {
    const bool names_stage = route.behaviour != Behaviour::healthy && !is_cs(route.way);
    text += concat(text.empty() ? "Here " : ", ", name_of(route.way), ' ', name_of(route.behaviour),
                   names_stage ? concat(" at ", name_of(route.stage)) : "");
  }
  if (world.home_orbit)
    text += concat(". Home PS is by a ", name_of(*world.home_orbit), " satellite");
  text += concat(". A scan takes ", world.scan_time.count(), " ms.");
  if (!call.connected_at) return text;
  return concat(text, " The call connects ", call.connected_at->count(),
                " ms after the first dial.");
}

}  // namespace

std::string scenario_text(std::string_view name, const World& world, const Call& call,
                          const Policy& policy) {
  std::string text;
  JsonWriter json(text, 2);
  json.begin_object();
  json.key("format").number(format_version);
  json.key("name").text(name);
  json.key("description").text(description_of(world, call));
  json.key("policy").begin_object();
  detail::write_policy_keys(json, policy, detail::Keys::changed);
  json.end_object();
  json.key("network").raw(network_text(world));
  json.key("steps").begin_list();
  for (const TimedEvent& step : call.steps) detail::write_event(json, step.event.get(), step.time);
  json.begin_object();
  json.key("wait").number((call.watched_until - call.steps.back().time).count());
  json.key("expect_outcome").raw(R"({"connected": true})");
  if (!world.heals_at) json.key("expect_state").text("Emergency.Connected");
  json.end_object();
  json.end_list();
  json.end_object();
  return text + '\n';
}

}  // namespace mayday::tools::worlds
