#pragma once

#include <cstddef>

#include "mayday/admission/behaviour.hpp"
#include "support/catch.hpp"

namespace mayday::test {

struct AdmissionCell {
  NetworkBehaviour behaviour;
  UeStanding standing;
  bool admitted;
  Rule rule;
};

/// The 4 x 4 table of TS 23.401 4.3.12.1. The test that calls this runs once for each cell.
inline AdmissionCell each_admission_cell() {
  constexpr bool admitted[4][4] = {
      {true, true, true, true},     // valid
      {false, true, true, true},    // restricted
      {false, false, true, true},   // unauthenticated
      {false, false, false, true},  // no IMSI
  };
  constexpr Rule admitting[] = {Rule::valid_ue_admitted, Rule::restricted_ue_admitted,
                                Rule::unauthenticated_ue_admitted, Rule::ue_without_imsi_admitted};
  constexpr Rule rejecting[] = {Rule::restricted_ue_rejected, Rule::unauthenticated_ue_rejected,
                                Rule::ue_without_imsi_rejected};
  const std::size_t row = GENERATE(0U, 1U, 2U, 3U);
  const std::size_t column = GENERATE(0U, 1U, 2U, 3U);
  const bool admit = admitted[row][column];
  return {static_cast<NetworkBehaviour>(column), static_cast<UeStanding>(row), admit,
          admit ? admitting[row] : rejecting[row - 1]};
}

}  // namespace mayday::test
