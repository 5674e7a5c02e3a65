#pragma once

#include <string_view>

#include "mayday/core/result.hpp"

namespace mayday {

namespace detail {
/// Joins parts that are valid already, so that a built name is not checked twice.
struct NameBuilder;
}  // namespace detail

/// A domain name or an IP address, perhaps with a port: letters, digits and ". - _ : [ ]" only,
/// and the square brackets only around an IPv6 address.
class Host : public CheckedText<Host, 126> {
 public:
  /// White space around it and a final dot are dropped.
  static Result<Host> parse(std::string_view text);

 private:
  friend detail::NameBuilder;
  template <class... Parts>
  explicit Host(const Parts&... parts) : CheckedText(parts...) {}
};

/// A network access identifier, user@realm (RFC 4282).
class Nai : public CheckedText<Nai, 126> {
 public:
  static Result<Nai> parse(std::string_view text);

  std::string_view user() const { return view().substr(0, view().find('@')); }
  std::string_view realm() const { return view().substr(view().find('@') + 1); }

 private:
  friend detail::NameBuilder;
  template <class... Parts>
  explicit Nai(const Parts&... parts) : CheckedText(parts...) {}
};

/// A sip:, sips:, tel: or urn: URI that is safe between angle brackets in a header.
class Uri : public CheckedText<Uri, 150> {
 public:
  /// Angle brackets around it are dropped.
  static Result<Uri> parse(std::string_view text);

 private:
  friend detail::NameBuilder;
  template <class... Parts>
  explicit Uri(const Parts&... parts) : CheckedText(parts...) {}
};

}  // namespace mayday
