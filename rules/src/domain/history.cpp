#include "mayday/detail/history.hpp"

#include <algorithm>

namespace mayday::detail {
namespace {

template <class List>
void append_over_oldest(List& list, const typename List::value_type& item) {
  if (list.full()) list.erase(list.begin());
  list.push_back(item);
}

}  // namespace

Standing History::standing(const Route& route) const {
  for (const Entry& entry : routes) {
    if (entry.route == route) return entry.standing;
  }
  return Standing::untried;
}

void History::mark(const Route& route, Standing standing) {
  const Entry* old = std::find_if(routes.begin(), routes.end(),
                                  [&](const Entry& entry) { return entry.route == route; });
  if (old != routes.end()) routes.erase(old);
  append_over_oldest(routes, {route, standing});
}

void History::start_round() {
  first_round = false;
  for (Entry& entry : routes) {
    if (entry.standing == Standing::spent) entry.standing = Standing::tried_earlier;
  }
}

void History::revive(Access access, Slot slot) {
  for (Entry& entry : routes) {
    const bool is_back = access == Access::wlan
                             ? entry.route.kind == RouteKind::wlan
                             : entry.route.is_on_a_cell() && entry.route.slot == slot;
    if (is_back && entry.standing == Standing::spent) entry.standing = Standing::tried_earlier;
  }
}

void History::note(const Refusal& refusal) {
  if (!has(refusal)) append_over_oldest(refusals, refusal);
}

bool History::has(const Refusal& refusal) const {
  // TS 23.167 7.4 speaks of the network, whatever the access to it.
  const bool on_any_access = refusal.what == Refusal::Of::anonymous_call && refusal.plmn;
  return std::any_of(refusals.begin(), refusals.end(), [&](const Refusal& known) {
    return known.what == refusal.what && known.plmn == refusal.plmn &&
           (on_any_access || known.access == refusal.access);
  });
}

}  // namespace mayday::detail
