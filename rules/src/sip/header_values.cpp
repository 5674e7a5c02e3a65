#include "sip/header_values.hpp"

#include "core/tokens.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday::detail {
namespace {

// The offset of the quote that closes the one at `opening`. A stray quote closes itself.
std::size_t closing_quote(std::string_view text, std::size_t opening) {
  for (std::size_t at = opening + 1; at < text.size(); ++at) {
    if (text[at] == '"') return at;
    if (text[at] == '\\') ++at;
  }
  return opening;
}

// Removes and returns the text before the first of `Stops` that is not in a quoted string.
template <char... Stops>
std::string_view take_before_unquoted(std::string_view& text) {
  std::size_t at = 0;
  for (; at < text.size() && ((text[at] != Stops) && ...); ++at) {
    if (text[at] == '\\') {
      ++at;
    } else if (text[at] == '"') {
      at = closing_quote(text, at);
    }
  }
  const std::string_view taken = text.substr(0, at);
  text.remove_prefix(taken.size());
  return taken;
}

// White space or a quoted value shows that the parameters from there on are the header's.
std::string_view bare_uri(std::string_view address) {
  std::string_view rest = ascii::trimmed(address);
  std::string_view uri = take_while(rest, [](char c) { return c != '"' && !ascii::is_space(c); });
  if (!rest.empty() && rest.front() == '"') uri = uri.substr(0, uri.rfind(';'));
  return uri.substr(0, uri.find_last_not_of(';') + 1);
}

}  // namespace

std::string_view take_uri(std::string_view& value) {
  std::string_view uri = take_before_unquoted<'<', ','>(value);
  if (!value.empty() && value.front() == '<') {
    value.remove_prefix(1);
    uri = ascii::trimmed(take_until(value, '>'));
    take_before_unquoted<','>(value);
  } else {
    uri = bare_uri(uri);
  }
  take_until(value, ',');
  return uri;
}

Contact take_contact(std::string_view& value) {
  std::string_view address = value;
  std::string_view uri = take_uri(value);
  address = address.substr(0, address.size() - value.size());
  // RFC 3261 20.10: without angle brackets, every parameter is the header's.
  std::string_view parameters = address;
  take_before_unquoted<'>'>(parameters);
  if (parameters.empty()) parameters = address;
  Contact contact{false, media_parameter(take_before_unquoted<','>(parameters), "expires")};
  while (!uri.empty()) contact.is_sos |= ascii::equal_ignoring_case(take_until(uri, ';'), "sos");
  return contact;
}

std::string_view media_type_of(std::string_view content_type) {
  return ascii::trimmed(take_until(content_type, ';'));
}

std::string_view media_parameter(std::string_view content_type, std::string_view name) {
  while (!content_type.empty()) {
    std::string_view parameter = take_before_unquoted<';'>(content_type);
    take_until(content_type, ';');
    if (ascii::equal_ignoring_case(ascii::trimmed(take_until(parameter, '=')), name)) {
      return unquoted(ascii::trimmed(parameter));
    }
  }
  return {};
}

}  // namespace mayday::detail
