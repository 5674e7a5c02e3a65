#pragma once

#include "step.hpp"

/// Results that no machine is waiting for.
namespace mayday::detail {

/// Whether this answers a PRACK, a CANCEL or the like, and not the request whose id it quotes.
bool is_for_another_method(const event::SipResponse& response, const Progress& progress);

/// Whether the answer is of a kind that `request` can get. If not, that is a warning.
bool suits(const Request& request, Signal outcome, Step& step);

/// What `outcome` means as an answer to this request.
Signal outcome_for(const Request& request, Signal outcome, const Step& step);

enum class Late : std::uint8_t { settled, message_sent };

/// A late or repeated answer starts nothing, and whatever it brings is given back.
Late settle_unawaited(RequestId id, Signal outcome, Step& step);

}  // namespace mayday::detail
