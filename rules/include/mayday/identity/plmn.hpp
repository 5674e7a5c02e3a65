#pragma once

#include <cstdint>
#include <string_view>

#include "mayday/core/result.hpp"

namespace mayday {

/// A mobile country code: three digits (TS 23.003 2.2).
class Mcc {
 public:
  static Result<Mcc> parse(std::string_view text);

  unsigned value() const { return value_; }
  Text<3> text() const;

  friend bool operator==(Mcc a, Mcc b) { return a.value_ == b.value_; }
  friend bool operator!=(Mcc a, Mcc b) { return !(a == b); }

 private:
  explicit Mcc(unsigned value) : value_(static_cast<std::uint16_t>(value)) {}
  std::uint16_t value_;
};

/// TS 23.122 1.2: one MCC is one country, except for five countries that have a range.
bool same_country(Mcc a, Mcc b);

/// An MCC and an MNC. "234-15" and "234-015" are different networks with the same domain names.
class Plmn {
 public:
  /// "234-15", "234 15", "234/15" or "23415".
  static Result<Plmn> parse(std::string_view text);

  Mcc mcc() const { return mcc_; }
  unsigned mnc() const { return mnc_; }
  unsigned mnc_length() const { return mnc_length_; }
  /// "234-15"
  Text<7> text() const;
  /// "mnc015.mcc234" (TS 23.003 13.2)
  Text<13> domain_labels() const;

  friend bool operator==(Plmn a, Plmn b) {
    return a.mcc_ == b.mcc_ && a.mnc_ == b.mnc_ && a.mnc_length_ == b.mnc_length_;
  }
  friend bool operator!=(Plmn a, Plmn b) { return !(a == b); }

 private:
  Plmn(Mcc mcc, unsigned mnc, std::size_t mnc_length)
      : mcc_(mcc),
        mnc_(static_cast<std::uint16_t>(mnc)),
        mnc_length_(static_cast<std::uint8_t>(mnc_length)) {}

  Mcc mcc_;
  std::uint16_t mnc_;
  std::uint8_t mnc_length_;
};

/// TS 23.122 annex A: whether a network that broadcasts `seen` is the card's `home`.
bool is_home_plmn(Plmn home, Plmn seen);

}  // namespace mayday
