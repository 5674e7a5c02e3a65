#include "numbers/phone_uri.hpp"

#include "core/tokens.hpp"

namespace mayday::detail {
namespace {

bool marks_a_phone_number(std::string_view parameters) {
  while (!parameters.empty()) {
    const std::string_view parameter = take_until(parameters, ';');
    if (ascii::equal_ignoring_case(parameter, "user=phone") ||
        ascii::equal_ignoring_case(parameter, "user=dialstring") ||
        ascii::starts_ignoring_case(parameter, "phone-context=")) {
      return true;
    }
  }
  return false;
}

}  // namespace

std::optional<ShortNumber> number_in_phone_uri(std::string_view dialled) {
  if (dialled.size() > max_dial_string) return std::nullopt;
  std::string_view rest = ascii::trimmed(dialled);
  if (!ascii::starts_ignoring_case(rest, "sip:") && !ascii::starts_ignoring_case(rest, "sips:")) {
    return std::nullopt;
  }
  take_until(rest, ':');
  rest = take_until(rest, '?');
  // Some stacks leave the host out, so the user part also ends at its first parameter.
  const auto user = take_while(rest, [](char c) { return c != ';' && c != '@'; });
  constexpr std::size_t longest_user = 120;  // Every key escaped, and separators between them.
  if (user.size() > longest_user || !marks_a_phone_number(rest)) return std::nullopt;
  return short_number_of(Text<longest_user + 4>::of("tel:", user));
}

}  // namespace mayday::detail
