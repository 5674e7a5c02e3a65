#pragma once

#include "mayday/identity/plmn.hpp"
#include "mayday/numbers/short_number.hpp"
#include "mayday/urn/categories.hpp"

namespace mayday::detail {

/// What the built-in table says of one number.
struct NationalNumber {
  Categories categories;
  bool routed_as_emergency = false;  ///< If not, the policy's national_routing decides.
};

/// Null if no country that uses `mcc` has the number.
const NationalNumber* find_national_number(Mcc mcc, ShortNumber number);

}  // namespace mayday::detail
