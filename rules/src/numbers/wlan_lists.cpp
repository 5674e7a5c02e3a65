// The lists that come as text over WLAN: by ANQP and by DNS.

#include "core/tokens.hpp"
#include "mayday/numbers/list_decoders.hpp"
#include "numbers/list_reading.hpp"

namespace mayday {
namespace {

using detail::ListPlace;

// TS 24.302 I.2: a call names only the five services of a category, and otherwise plain sos.
Categories categories_of_label(std::string_view label, const ListPlace& place) {
  const ServiceUrn urn = place.checked(ServiceUrn::parse(label)).value_or(ServiceUrn());
  return detail::categories_in_list(urn.categories().value_or(Categories()).octet());
}

std::size_t find_ignoring_case(std::string_view text, std::string_view part) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (ascii::starts_ignoring_case(text.substr(at), part)) return at;
  }
  return detail::npos;
}

// <type>.<number>.sos.en.epc.mcc<MCC>.visited-country.pub.3gppnetwork.org
void read_dns_record(std::string_view record, const ListPlace& place, CountryList& list) {
  constexpr std::string_view zone = ".sos.en.epc.mcc";
  const std::size_t zone_at = find_ignoring_case(record, zone);
  if (zone_at == detail::npos) {
    place.report(quoted_input(record), " is not of the form <type>.<number>", zone, "<MCC>");
    return;
  }
  std::string_view domain = record.substr(zone_at + zone.size());
  const auto country = place.checked(Mcc::parse(detail::take_until(domain, '.')));
  if (!country) return;
  if (list.country && !same_country(*list.country, *country)) {
    place.report("MCC ", country->text(), " is not the country of the earlier records");
    return;
  }
  const std::string_view entry = record.substr(0, zone_at);
  const std::size_t dot = entry.rfind('.');
  const bool has_type = dot != detail::npos;
  const auto number = place.checked(ShortNumber::parse(has_type ? entry.substr(dot + 1) : entry));
  if (!number) return;
  if (!list.country) list.country = country;
  place.add(list.numbers, *number,
            has_type ? categories_of_label(entry.substr(0, dot), place) : Categories());
}

}  // namespace

CountryList decode_anqp(std::string_view text, Problems& problems) {
  constexpr std::string_view prefix = "urn:3gpp:sos-anqp:mcc";
  std::string_view rest = ascii::trimmed(text);
  const auto here = [&] {
    return ListPlace(problems, "ANQP byte",
                     static_cast<std::size_t>(rest.data() - text.data()) + 1);
  };
  CountryList list;
  if (!ascii::starts_ignoring_case(rest, prefix)) {
    here().report(quoted_input(rest), " does not start with ", prefix);
    return list;
  }
  rest.remove_prefix(prefix.size());
  const ListPlace mcc_place = here();
  list.country =
      mcc_place.checked(Mcc::parse(detail::zero_padded(detail::take_until(rest, ':'), 3)));

  std::optional<ShortNumber> number;
  while (!rest.empty()) {
    const ListPlace place = here();
    const std::string_view field = detail::take_until(rest, ':');
    const bool is_label = ascii::starts_ignoring_case(field, "sos");
    if (!is_label) number = place.checked(ShortNumber::parse(field));
    if (number) {
      place.add(list.numbers, *number, is_label ? categories_of_label(field, place) : Categories());
    } else if (is_label) {
      place.report(quoted_input(field), " follows no usable number");
    }
  }
  return list;
}

CountryList decode_dns_numbers(Span<std::string_view> records, Problems& problems) {
  CountryList list;
  std::size_t ordinal = 0;
  for (const std::string_view record : records) {
    read_dns_record(ascii::trimmed(record), ListPlace(problems, "DNS record", ++ordinal), list);
  }
  return list;
}

}  // namespace mayday
