#pragma once

#include <optional>
#include <string_view>

#include "mayday/core/result.hpp"
#include "mayday/identity/plmn.hpp"

namespace mayday {

/// 6 to 15 digits (TS 23.003 2.2), and the home network that they start with.
class Imsi : public CheckedText<Imsi, 15> {
 public:
  /// `mnc_length` is 2 or 3, from EF_AD. Without it the country's usual length is taken.
  static Result<Imsi> parse(std::string_view text, std::optional<unsigned> mnc_length = {});

  Plmn home() const { return home_; }

 private:
  Imsi(std::string_view digits, Plmn home) : CheckedText(digits), home_(home) {}
  Plmn home_;
};

}  // namespace mayday
