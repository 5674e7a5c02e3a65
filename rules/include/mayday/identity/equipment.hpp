#pragma once

#include <string_view>

#include "mayday/core/result.hpp"

namespace mayday {

/// 15 digits (TS 23.003 6.2.1). The 15th is kept as given and never checked.
class Imei : public CheckedText<Imei, 15> {
 public:
  /// Also 14 digits, or an IMEISV's 16: both get the spare digit 0. Spaces and dashes may separate.
  static Result<Imei> parse(std::string_view text);

  /// The Luhn digit of the first 14 (TS 23.003 annex B).
  char check_digit() const;

 private:
  using CheckedText::CheckedText;
};

/// Held as twelve upper-case hex digits.
class MacAddress : public CheckedText<MacAddress, 12> {
 public:
  /// With dashes, colons, dots or no separator.
  static Result<MacAddress> parse(std::string_view text);

 private:
  using CheckedText::CheckedText;
};

/// Held as dotted decimal, or as all eight IPv6 groups of four upper-case hex digits.
class IpAddress : public CheckedText<IpAddress, 39> {
 public:
  /// Any spelling of RFC 4291 2.2, with or without brackets or a zone.
  static Result<IpAddress> parse(std::string_view text);

  bool is_v6() const { return view().find(':') != std::string_view::npos; }

 private:
  using CheckedText::CheckedText;
};

/// RFC 4122, held in lower case. It names a device that has no IMEI (TS 23.003 13.8).
class Uuid : public CheckedText<Uuid, 36> {
 public:
  static Result<Uuid> parse(std::string_view text);

 private:
  using CheckedText::CheckedText;
};

}  // namespace mayday
