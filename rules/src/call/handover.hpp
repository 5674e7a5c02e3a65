#pragma once

#include <cstdint>
#include <optional>

#include "domain/planner.hpp"

/// Where a connected call's emergency connection can be moved (TS 23.402 8.6, TS 23.501 5.16.4.1).
namespace mayday::detail {

/// How the access stands that carries the call.
enum class Footing : std::uint8_t { firm, lost };

/// Nullopt if the call stays on `carrier`.
std::optional<Plan> handover_from(const Route& carrier, Footing footing, const Planner& planner);

/// The route on which the call goes on, once it has been moved to `domain`.
Route route_after_move(Domain domain, Slot slot, const Situation& facts);

/// Whether the handset has left the cell of a packet call for 2G or 3G, as SRVCC makes it.
bool has_left_for_cs_cell(const Route& carrier, const Situation& facts);

}  // namespace mayday::detail
