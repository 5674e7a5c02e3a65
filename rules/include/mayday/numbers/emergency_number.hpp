#pragma once

#include "mayday/numbers/classification.hpp"
#include "mayday/numbers/short_number.hpp"

namespace mayday {

/// An entry of the list that a lock screen shows.
struct EmergencyNumber {
  ShortNumber number;
  Classification classification;
};

}  // namespace mayday
