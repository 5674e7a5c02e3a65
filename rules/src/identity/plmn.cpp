#include "mayday/identity/plmn.hpp"

#include "core/input.hpp"
#include "name_builder.hpp"

namespace mayday {
namespace {

constexpr std::size_t mcc_length = 3;
constexpr unsigned usa = 310;

/// The lowest MCC of the country that `mcc` belongs to (TS 23.122 1.2).
unsigned first_of_country(Mcc mcc) {
  struct Range {
    unsigned first;
    unsigned last;
  };
  // The UK, the USA, India, Japan and China.
  constexpr Range ranges[] = {{234, 235}, {usa, 316}, {404, 406}, {440, 441}, {460, 461}};
  for (const Range range : ranges) {
    if (mcc.value() >= range.first && mcc.value() <= range.last) return range.first;
  }
  return mcc.value();
}

bool separates_mcc_from_mnc(char c) { return c == '-' || c == ' ' || c == '/'; }

}  // namespace

Result<Mcc> Mcc::parse(std::string_view text) {
  const detail::Input input{"MCC", text};
  const std::size_t stray = detail::first_not(ascii::is_digit, text);
  if (stray != detail::npos) return input.unexpected(stray, "a digit");
  if (text.size() != mcc_length) return input.wrong_count(text.size(), "digit", "3");
  return Mcc(detail::decimal_value(text));
}

Text<3> Mcc::text() const { return detail::padded<mcc_length>(value_); }

bool same_country(Mcc a, Mcc b) { return a == b || first_of_country(a) == first_of_country(b); }

Result<Plmn> Plmn::parse(std::string_view text) {
  const detail::Input input{"PLMN", text};
  const bool separated = text.size() > mcc_length && separates_mcc_from_mnc(text[mcc_length]);
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (ascii::is_digit(text[i]) || (separated && i == mcc_length)) continue;
    return input.unexpected(i, "a digit, as in 234-15");
  }
  const std::size_t digits = text.size() - (separated ? 1 : 0);
  if (digits != 5 && digits != 6) {
    return input.wrong_count(digits, "digit", "3 for the MCC and 2 or 3 for the MNC");
  }
  const std::string_view mnc = text.substr(mcc_length + (separated ? 1 : 0));
  return Plmn(*Mcc::parse(text.substr(0, mcc_length)), detail::decimal_value(mnc), mnc.size());
}

Text<7> Plmn::text() const {
  const Text<3> mnc = detail::padded<3>(mnc_);
  return Text<7>::of(mcc_.text(), '-', mnc.view().substr(mnc.size() - mnc_length_));
}

Text<13> Plmn::domain_labels() const {
  char labels[] = "mnc000.mcc000";
  return Text<13>::of(detail::NameBuilder::with_codes_of(*this, labels));
}

bool is_home_plmn(Plmn home, Plmn seen) {
  if (home == seen) return true;
  if (home.mcc() != seen.mcc() || home.mnc_length() != 3 || seen.mnc_length() != 2) return false;
  // A network that broadcasts two digits is compared with the card's first two. In the USA the
  // digit that it leaves out must be 0.
  if (first_of_country(home.mcc()) == usa && home.mnc() % 10 != 0) return false;
  return home.mnc() / 10 == seen.mnc();
}

}  // namespace mayday
