#pragma once

#include <optional>

#include "mayday/identity/plmn.hpp"

/// What MCCs and PLMN ids mean in the forms in which modems and DNS give them.
namespace mayday::detail {

/// Modems report the MCC 000 while they know no network.
inline std::optional<Mcc> unless_placeholder(std::optional<Mcc> mcc) {
  return mcc && mcc->value() == 0 ? std::nullopt : mcc;
}
inline std::optional<Plmn> unless_placeholder(std::optional<Plmn> plmn) {
  return plmn && plmn->mcc().value() == 0 ? std::nullopt : plmn;
}

/// ITU-T E.212 gives countries 200 to 799. The rest is reserved, or is for ships, satellites and
/// private networks, except that 001 stands for a country in tests and Diego Garcia uses 995.
inline bool names_a_country(Mcc mcc) {
  return (mcc.value() >= 200 && mcc.value() <= 799) || mcc.value() == 1 || mcc.value() == 995;
}

/// Neither a DNS name nor a +CEN line shows how many digits its MNC has.
inline bool same_but_for_padding(Plmn a, Plmn b) {
  return a.mcc() == b.mcc() && a.mnc() == b.mnc();
}

}  // namespace mayday::detail
