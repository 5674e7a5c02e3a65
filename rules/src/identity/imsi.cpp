#include "mayday/identity/imsi.hpp"

#include "core/input.hpp"

namespace mayday {
namespace {

constexpr std::size_t shortest_imsi = 6;

/// The MNC length that ITU-T E.212 assignments make likely for an IMSI that starts with `digits`.
unsigned usual_mnc_length(std::string_view digits) {
  constexpr unsigned three_digit_mccs[] = {302, 310, 311, 312, 313, 314, 315, 316, 334,
                                           338, 342, 344, 346, 348, 352, 354, 356, 358,
                                           360, 365, 366, 376, 708, 722, 732, 750};
  const unsigned mcc = detail::decimal_value(digits.substr(0, 3));
  for (const unsigned listed : three_digit_mccs) {
    if (mcc == listed) return 3;
  }
  // Trinidad and India assign both lengths, and the longer codes from some value upwards.
  const unsigned longer_mnc = detail::decimal_value(digits.substr(3, 3));
  if (mcc == 374) return longer_mnc >= 130 ? 3 : 2;
  if (mcc == 405) return longer_mnc >= 750 ? 3 : 2;
  return 2;
}

}  // namespace

Result<Imsi> Imsi::parse(std::string_view text, std::optional<unsigned> mnc_length) {
  const detail::Input input{"IMSI", text};
  const std::size_t stray = detail::first_not(ascii::is_digit, text);
  if (stray != detail::npos) return input.unexpected(stray, "a digit");
  if (text.size() < shortest_imsi || text.size() > capacity) {
    return input.wrong_count(text.size(), "digit", "6 to 15");
  }
  const unsigned length = mnc_length ? *mnc_length : usual_mnc_length(text);
  if (length != 2 && length != 3) {
    return input.problem("its MNC length is given as ", length, ", expected 2 or 3");
  }
  return Imsi(text, *Plmn::parse(text.substr(0, 3 + length)));
}

}  // namespace mayday
