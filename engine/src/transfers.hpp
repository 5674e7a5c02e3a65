#pragma once

#include "step.hpp"

/// What a move of the call changes, whether the network or the handset makes it.
namespace mayday::detail {

/// SRVCC, EPS fallback, or another transfer by the network (TS 23.216 4.2.4, TS 23.502 4.13.6.1).
/// The old link is released with the call, since the call may still run over it.
void follow_move(Domain destination, Step& step);

/// What a `bearer_lost` means for the attempt.
enum class Loss : std::uint8_t {
  none,
  link,  ///< A handover could still save the call.
  call
};
Loss weigh_loss(RequestId opened_by, Step& step);

/// Where the connected call should go. Nullopt if it stays.
std::optional<Plan> next_handover(const Step& step);

/// The call goes on over `link`, and the old one is released (TS 23.501 5.16.4.1).
void switch_link(const Request& link, const Plan& plan, std::optional<Plmn> plmn, Step& step);

/// A handover that succeeds after its deadline has moved the call all the same, so to release what
/// it brings would end the call.
bool is_late_handover(const Request& request, const Step& step);
void take_late_handover(const Request& request, Step& step);

}  // namespace mayday::detail
