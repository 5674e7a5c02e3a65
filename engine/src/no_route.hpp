#pragma once

#include "step.hpp"

/// Tells the host, once a call, that there has long been nothing to try.
namespace mayday::detail {

/// A scan is only the search for a route, and so is a call that a modem without a cell is given,
/// and the search for a gateway on a WLAN that may lead nowhere.
inline bool is_trying_a_route(const Progress& progress) {
  if (!progress.attempt) return false;
  const Route& route = progress.attempt->plan.route;
  if (route.kind == RouteKind::wlan && route.connection == Connection::emergency)
    return progress.attempt->has_asked_for_a_link();
  return route.kind != RouteKind::scan &&
         !(route.kind == RouteKind::circuit && route.service == Service::none);
}

inline Time no_route_due(const Progress& progress) {
  const bool has_nothing =
      progress.call && progress.reported < CallState::ringing && !is_trying_a_route(progress);
  return has_nothing ? progress.call->no_route_due : never;
}

/// At the end of an attempt.
inline void put_off_no_route(Step& step) {
  Time& due = step.call().no_route_due;
  if (due != never && is_trying_a_route(step.progress))
    due = step.now + step.policy().no_route_after;
}

inline void report_no_route(Step& step) {
  step.call().no_route_due = never;
  step.notify(Rule::no_route, action::NoRoute{});
}

}  // namespace mayday::detail
