#pragma once

#include <cstdint>
#include <optional>

#include "domain/planner.hpp"
#include "mayday/access/cause.hpp"

namespace mayday::detail {

/// An emergency attach also asks for the emergency bearer (TS 24.301 6.5.1.2).
enum class Refused : std::uint8_t { normal_attach, emergency_attach, bearer };

/// Why this refusal of `slot`'s request puts the other SIM first, if it does.
std::optional<Rule> other_sim_rule(Refused refused, Cause cause, Slot slot, const Planner& planner);

}  // namespace mayday::detail
