// A modem's report of the network's lists (TS 27.007 8.67).

#include "numbers/cen_report.hpp"

#include "core/digits.hpp"
#include "core/tokens.hpp"
#include "core/utf8.hpp"
#include "numbers/list_reading.hpp"

namespace mayday {
namespace {

using detail::ListPlace;

// A line ends in CR, LF or both.
std::string_view take_modem_line(std::string_view& text) {
  const auto line = detail::take_while(text, [](char c) { return c != '\r' && c != '\n'; });
  const bool crlf = text.substr(0, 2) == "\r\n";
  if (!text.empty()) text.remove_prefix(crlf ? 2 : 1);
  return ascii::trimmed(line);
}

// Modems differ in which values they quote.
std::string_view take_value(std::string_view& values) {
  return ascii::trimmed(detail::unquoted(ascii::trimmed(detail::take_until(values, ','))));
}

// Some modems print the filler of the BCD that they received.
std::string_view take_digits(std::string_view& values) {
  const std::string_view digits = take_value(values);
  return digits.substr(0, digits.find_last_not_of("Ff") + 1);
}

void read_network(std::string_view values, const ListPlace& place, NetworkLists& lists) {
  take_value(values);  // Whether reports are switched on.
  const auto mcc = detail::zero_padded(take_digits(values), 3);
  const auto mnc = detail::zero_padded(take_digits(values), 2);
  if (mcc.empty() || mcc == "000") return;  // The modem knows no network.
  lists.country = place.checked(Mcc::parse(mcc));
  if (lists.country && !mnc.empty()) {
    lists.plmn = place.checked(Plmn::parse(Text<31>::of(mcc, '-', mnc)));
  }
}

void read_local_number(std::string_view values, const ListPlace& place, NetworkLists& lists) {
  const std::string_view category = take_value(values);
  const auto number = place.checked(ShortNumber::parse(take_digits(values)));
  if (!number) return;
  auto octet = category.empty() ? 0U : detail::whole_number(category).value_or(UINT32_MAX);
  if (octet > UINT8_MAX) {
    place.report("the category ", quoted_input(category), " must be 0 to 255");
    octet = 0;
  }
  if (!lists.local) lists.local.emplace();
  place.add(*lists.local, *number, detail::categories_in_list(octet));
}

ExtendedList& extended_list_of(NetworkLists& lists) {
  if (!lists.extended) lists.extended = ExtendedList();
  return *lists.extended;
}

void read_validity(std::string_view values, const ListPlace& place, NetworkLists& lists) {
  const std::string_view validity = take_value(values);
  if (validity != "0" && validity != "1") {
    place.report("the validity ", quoted_input(validity), " must be 0 or 1");
    return;
  }
  extended_list_of(lists).validity = validity == "1" ? Validity::plmn : Validity::country;
}

void read_extended_number(std::string_view values, const ListPlace& place, NetworkLists& lists) {
  const auto number = place.checked(ShortNumber::parse(take_digits(values)));
  if (!number) return;
  const std::string_view service = take_value(values);
  const auto whole_urn = ServiceUrn::parse(service);
  const auto urn = place.checked(whole_urn ? whole_urn : ServiceUrn::from_sub_services(service));
  place.add(extended_list_of(lists).numbers, *number, urn.value_or(ServiceUrn()));
}

// The echo of the command, and its result code.
bool is_modem_chatter(std::string_view line) {
  return line.empty() || ascii::equal_ignoring_case(line, "OK") ||
         ascii::starts_ignoring_case(line, "AT+CEN");
}

}  // namespace

detail::CenLines detail::read_cen_lines(std::string_view text, Problems& problems) {
  CenLines lines;
  NetworkLists& lists = lines.lists;
  text = detail::without_byte_order_mark(text);
  for (std::size_t ordinal = 1; !text.empty(); ++ordinal) {
    const ListPlace place(problems, "+CEN line", ordinal);
    const std::string_view line = take_modem_line(text);
    std::string_view values = line;
    const std::string_view name = ascii::trimmed(detail::take_until(values, ':'));
    if (ascii::equal_ignoring_case(name, "+CEN1")) {
      // A later report, perhaps of another country, replaces it.
      if (lines.starts_report) lines = {};
      lines.starts_report = true;
      read_network(values, place, lists);
    } else if (ascii::equal_ignoring_case(name, "+CEN2")) {
      read_local_number(values, place, lists);
    } else if (ascii::equal_ignoring_case(name, "+CEN3")) {
      lines.has_validity = true;
      read_validity(values, place, lists);
    } else if (ascii::equal_ignoring_case(name, "+CEN4")) {
      read_extended_number(values, place, lists);
    } else if (!is_modem_chatter(line)) {
      place.report(quoted_input(line), " is none of +CEN1 to +CEN4");
    }
  }
  return lines;
}

NetworkLists decode_cen(std::string_view text, Problems& problems) {
  return detail::read_cen_lines(text, problems).lists;
}

}  // namespace mayday
