#pragma once

#include <string_view>

#include "mayday/core/ascii.hpp"
#include "mayday/identity/addresses.hpp"

/// What a masked recording has in place of personal text.
namespace mayday::detail::stand_in {

/// No parser of the library takes it, so what was malformed stays so.
inline constexpr std::string_view malformed = "<masked>";
/// The same for a header, whose reader passes on only what has a scheme.
inline constexpr std::string_view bad_uri = "masked:masked";

/// No list can hold a "+", so this never is an emergency number.
inline constexpr std::string_view number = "+0000000000";
inline constexpr std::string_view tel_uri = "tel:+0000000000";
inline constexpr std::string_view sip_uri = "sip:masked@masked.invalid";

/// `valid` if a T can be read from `text`. Unknown stays unknown.
template <class T>
std::string_view like(std::string_view text, std::string_view valid) {
  if (text.empty()) return {};
  return T::parse(text) ? valid : malformed;
}

inline std::string_view identity_like(std::string_view text) {
  const auto uri = Uri::parse(text);
  return like<Uri>(text, uri && ascii::starts_ignoring_case(*uri, "tel:") ? tel_uri : sip_uri);
}

}  // namespace mayday::detail::stand_in
