#pragma once

#include "mayday/identity/addresses.hpp"
#include "mayday/identity/plmn.hpp"

namespace mayday::detail {

struct NameBuilder {
  template <class Name, class... Parts>
  static Name join(const Parts&... parts) {
    return Name(parts...);
  }

  /// The parts, and then the network's own domain: "mnc015.mcc234.3gppnetwork.org".
  template <class Name, class... Parts>
  static Name in_domain_of(Plmn plmn, const Parts&... parts) {
    return Name(parts..., plmn.domain_labels(), ".3gppnetwork.org");
  }
};

}  // namespace mayday::detail
