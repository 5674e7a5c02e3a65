#include "location/timestamp.hpp"

#include <algorithm>

#include "core/digits.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday::detail {
namespace {

constexpr int minutes_per_day = 24 * 60;

struct CalendarDay {
  int year;
  int month;
  int day;

  int days_in_month() const {
    if (month == 2) return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
  }
  bool exists() const { return month >= 1 && month <= 12 && day >= 1 && day <= days_in_month(); }

  CalendarDay next() const {
    if (day < days_in_month()) return {year, month, day + 1};
    return month < 12 ? CalendarDay{year, month + 1, 1} : CalendarDay{year + 1, 1, 1};
  }
  CalendarDay previous() const {
    if (day > 1) return {year, month, day - 1};
    if (month == 1) return {year - 1, 12, 31};
    return {year, month - 1, CalendarDay{year, month - 1, 1}.days_in_month()};
  }
};

/// In `layout`, 0 stands for any digit, and T also for "t" or a space (RFC 3339 5.6, the notes).
bool has_layout(std::string_view text, std::string_view layout) {
  return std::equal(text.begin(), text.end(), layout.begin(), layout.end(), [](char c, char mark) {
    if (mark == 'T') return ascii::to_lower(c) == 't' || c == ' ';
    return mark == '0' ? ascii::is_digit(c) : c == mark;
  });
}

int time_field(std::string_view text, std::size_t start, std::size_t width = 2) {
  return static_cast<int>(decimal_value(text.substr(start, width)));
}

/// Of a text that starts with "hh:mm".
std::optional<int> minute_of_day(std::string_view text) {
  const int hour = time_field(text, 0);
  const int minute = time_field(text, 3);
  if (hour > 23 || minute > 59) return std::nullopt;
  return hour * 60 + minute;
}

std::optional<int> minutes_ahead_of_utc(std::string_view offset) {
  if (ascii::equal_ignoring_case(offset, "Z")) return 0;
  if (!has_layout(offset, "+00:00") && !has_layout(offset, "-00:00")) return std::nullopt;
  const auto minutes = minute_of_day(offset.substr(1));
  if (!minutes) return std::nullopt;
  return offset.front() == '-' ? -*minutes : *minutes;
}

/// The point and its digits, if `text` starts with them.
std::string_view leading_fraction(std::string_view text) {
  if (text.size() < 2 || text[0] != '.' || !ascii::is_digit(text[1])) return {};
  return text.substr(0, text.find_first_not_of(decimal, 1));
}

Text<2> two_figures(int value) { return padded<2>(static_cast<std::size_t>(value)); }

}  // namespace

std::optional<CallerPlace::Timestamp> utc_timestamp(std::string_view text) {
  constexpr std::string_view layout = "0000-00-00T00:00:00";
  if (!has_layout(text.substr(0, layout.size()), layout)) return std::nullopt;
  CalendarDay date{time_field(text, 0, 4), time_field(text, 5), time_field(text, 8)};
  const auto local_minute = minute_of_day(text.substr(11));
  const int second = time_field(text, 17);
  const std::string_view fraction = leading_fraction(text.substr(layout.size()));
  const auto offset = minutes_ahead_of_utc(text.substr(layout.size() + fraction.size()));
  if (!date.exists() || !local_minute || !offset) return std::nullopt;

  int minute = *local_minute - *offset;
  if (minute < 0) date = date.previous();
  if (minute >= minutes_per_day) date = date.next();
  minute = (minute + minutes_per_day) % minutes_per_day;
  const int last_second = minute == minutes_per_day - 1 ? 60 : 59;  // RFC 3339 5.7
  if (second > last_second || date.year < 1 || date.year > 9999) return std::nullopt;

  constexpr std::size_t fraction_room = CallerPlace::Timestamp::capacity - layout.size() - 1;
  return CallerPlace::Timestamp::of(
      padded<4>(static_cast<std::size_t>(date.year)), '-', two_figures(date.month), '-',
      two_figures(date.day), 'T', two_figures(minute / 60), ':', two_figures(minute % 60), ':',
      two_figures(std::min(second, 59)), fraction.substr(0, fraction_room), 'Z');
}

}  // namespace mayday::detail
