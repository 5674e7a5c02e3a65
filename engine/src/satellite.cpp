#include "satellite.hpp"

#include <algorithm>

#include "transfers.hpp"

namespace mayday::detail {
namespace {

bool waits_for_satellite(const Step& step) {
  return step.progress.attempt && step.progress.wait && step.attempt().plan.route.orbit;
}

}  // namespace

bool has_way_on_the_ground(const Step& step) {
  const Messages& outbox = step.progress.outbox;
  if (outbox.queue.empty() || outbox.satellite_gave_way) return false;
  const Ways ways = ways_for(outbox.queue.front(), step.facts, step.policies);
  return std::any_of(ways.begin(), ways.end(), [&](const Way& way) {
    return is_on_the_ground(way, step.facts) && !outbox.tried.contains(way) &&
           (way.connection == Connection::ordinary || !step.progress.call);
  });
}

bool has_route_on_the_ground(const Step& step) {
  if (step.progress.messenger() != nullptr) return has_way_on_the_ground(step);
  if (step.progress.handover() == nullptr) {
    return step.planner().has_fresh_alternative_to(step.attempt().plan);
  }
  if (step.progress.attempt->whereabouts.spare_try != SpareTry::unused) return false;
  const std::optional<Plan> refuge = next_handover(step);
  return refuge && !refuge->route.orbit;
}

void allow_for_blip(Time due, Step& step) {
  if (step.now >= due) return;
  const auto put_off = [&](Wait& wait) {
    // A request that was due to yield has a route at hand already, which has had its moment.
    if (wait.yields_at < due) wait.yields_at = std::max(wait.yields_at, step.now + longest_blip);
  };
  if (waits_for_satellite(step)) put_off(*step.progress.wait);
  // Of the errands, only an SMS by satellite ever yields.
  for (Wait& errand : step.progress.errands) put_off(errand);
}

Time end_of_blip(const Step& step) {
  if (!waits_for_satellite(step)) return {};
  const Time yields_at = step.progress.wait->yields_at;
  return yields_at <= step.now + longest_blip ? yields_at : Time();
}

void take_back_allowance(Step& step) {
  const auto shorten = [](Wait& wait) { wait.deadline = std::min(wait.deadline, wait.yields_at); };
  // A handover may be the call's last chance.
  if (waits_for_satellite(step) && !step.progress.wait->is_ringing() &&
      step.progress.handover() == nullptr) {
    shorten(*step.progress.wait);
  }
  for (Wait& errand : step.progress.errands) shorten(errand);
}

}  // namespace mayday::detail
