#pragma once

#include <string_view>

/// The grammar within a header's value (RFC 3261 25.1).
namespace mayday::detail {

/// Removes the first of the comma-separated addresses in `value`, and returns its URI. Outside
/// angle brackets a URI keeps its parameters, as P-Asserted-Identity has none of its own.
std::string_view take_uri(std::string_view& value);

/// One of the comma-separated values of a Contact header.
struct Contact {
  bool is_sos;               ///< Its URI has the parameter of TS 24.229 7.2A.13.
  std::string_view expires;  ///< Empty if it has no such parameter.
};
Contact take_contact(std::string_view& value);

/// "multipart/mixed" of `multipart/mixed; boundary="x"`.
std::string_view media_type_of(std::string_view content_type);

/// The value of a Content-Type parameter, without its quotes; empty if there is none.
std::string_view media_parameter(std::string_view content_type, std::string_view name);

}  // namespace mayday::detail
