#pragma once

#include "core/digits.hpp"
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
    char domain[] = "mnc000.mcc000.3gppnetwork.org";
    return Name(parts..., with_codes_of(plmn, domain));
  }
  /// The same in the domain that public DNS serves.
  template <class Name, class... Parts>
  static Name in_public_domain_of(Plmn plmn, const Parts&... parts) {
    char domain[] = "mnc000.mcc000.pub.3gppnetwork.org";
    return Name(parts..., with_codes_of(plmn, domain));
  }

  /// Writes the MNC and the MCC into a text that starts "mnc000.mcc000" (TS 23.003 13.2).
  template <std::size_t Size>
  static std::string_view with_codes_of(Plmn plmn, char (&labels)[Size]) {
    write_padded(&labels[3], 3, plmn.mnc());
    write_padded(&labels[10], 3, plmn.mcc().value());
    return {labels, Size - 1};
  }
};

}  // namespace mayday::detail
