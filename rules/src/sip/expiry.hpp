#pragma once

#include <chrono>
#include <optional>
#include <string_view>

#include "mayday/sip/response.hpp"

/// How long a registration lasts, by a 200 or a 423 to its REGISTER. What is no number of seconds
/// above zero counts as absent.
namespace mayday::detail {

/// `headers` is what follows the status line.
std::optional<std::chrono::seconds> expiry_in(unsigned status, std::string_view headers);
std::optional<std::chrono::seconds> expiry_in(const SipParts& parts);

}  // namespace mayday::detail
