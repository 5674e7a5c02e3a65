#pragma once

#include <cstdint>

#include "mayday/core/names.hpp"

/// The variants of a procedure that an action can ask for.
namespace mayday {

enum class RecordType : std::uint8_t { address, naptr };
constexpr auto names_of(RecordType) { return name_list("address", "naptr"); }

enum class Security : std::uint8_t { ims_aka, giba };
constexpr auto names_of(Security) { return name_list("ims_aka", "giba"); }

/// How an eCall's minimum set of data travels. `none` is for a call that is no eCall.
enum class Msd : std::uint8_t { none, invite, in_band };
constexpr auto names_of(Msd) { return name_list("none", "invite", "in_band"); }

/// What an incoming call is taken for (RFC 7090).
enum class CallbackVerdict : std::uint8_t { ordinary, possible, psap_callback };
constexpr auto names_of(CallbackVerdict) {
  return name_list("ordinary", "possible", "psap_callback");
}

}  // namespace mayday
