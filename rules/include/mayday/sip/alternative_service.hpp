#pragma once

#include <cstdint>
#include <string_view>

#include "mayday/core/names.hpp"
#include "mayday/sip/response.hpp"

namespace mayday {

enum class RedirectVerdict : std::uint8_t {
  ordinary,   ///< No 380, or one that says nothing of an emergency.
  untrusted,  ///< It speaks of an emergency, but does not come from the P-CSCF.
  emergency
};
constexpr auto names_of(RedirectVerdict) { return name_list("ordinary", "untrusted", "emergency"); }

/// Whether some asserted identity is the P-CSCF (TS 24.229 5.1.3.1). `last_path` is the last Path
/// URI of the registration; when it is empty there is nothing to compare, and the answer is yes.
bool comes_from_pcscf(const SipReading& response, std::string_view last_path);

/// A 380 is an emergency if its body has that type, or its Contact is a sos URN. The latter is the
/// "emergency service information" of TS 24.229 R.2.2.6.1.
RedirectVerdict judge_380(const SipReading& response, std::string_view last_path);

}  // namespace mayday
