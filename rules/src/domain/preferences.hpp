#pragma once

#include <vector>

#include "core/contains.hpp"
#include "facts/home.hpp"
#include "mayday/policy/policy.hpp"

namespace mayday::detail {

/// The operator's orders for one slot, at home or roaming. They rank, and never remove.
class Preferences {
 public:
  Preferences(const Subscription& subscription, const Policy& policy)
      : domains_(pick(subscription, policy.domain_order, policy.domain_order_roaming)),
        rats_(pick(subscription, policy.rat_order, policy.rat_order_roaming)),
        listed_(pick(subscription, policy.operator_rats, policy.operator_rats_roaming)) {}

  /// Of two domains that are both left out, PS goes before CS and CS before WLAN.
  bool prefers(Domain a, Domain b) const { return ranks_above(domains_, a, b, a < b); }
  /// Of two RATs that are both left out, the newer goes first.
  bool prefers(Rat a, Rat b) const { return ranks_above(rats_, a, b, a > b); }
  Domain first_3gpp_domain() const {
    return prefers(Domain::cs, Domain::ps) ? Domain::cs : Domain::ps;
  }
  /// Whether the operator says that it carries emergency calls on this RAT.
  bool lists(Rat rat) const { return listed_.empty() || contains(listed_, rat); }

 private:
  template <class Order>
  static const Order& pick(const Subscription& subscription, const Order& home,
                           const Order& roaming) {
    const auto& imsi = subscription.card.imsi;
    const auto& plmn = subscription.last_plmn;
    return !roaming.empty() && imsi && plmn && !is_at_home(subscription, *plmn) ? roaming : home;
  }
  template <class Item>
  static bool ranks_above(const std::vector<Item>& order, Item a, Item b, bool if_left_out) {
    for (const Item item : order) {
      if (item == a || item == b) return item != b;
    }
    return if_left_out;
  }

  const std::vector<Domain>& domains_;
  const std::vector<Rat>& rats_;
  const std::vector<Rat>& listed_;
};

inline bool supports(const Policy& policy, Rat rat) { return contains(policy.supported_rats, rat); }

inline bool supports(const Policy& policy, HostFeature feature) {
  return contains(policy.host_features, feature);
}

inline bool can_carry(Rat rat, Media media) { return rat != Rat::gsm || has_voice(media); }

inline bool is_cs_rat(Rat rat) { return rat == Rat::gsm || rat == Rat::umts; }

}  // namespace mayday::detail
