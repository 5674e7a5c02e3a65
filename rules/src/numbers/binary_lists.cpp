// The lists that come as octets: from the network in NAS messages, and from the card.

#include "mayday/numbers/list_decoders.hpp"
#include "numbers/list_reading.hpp"

namespace mayday {
namespace {

using detail::ListPlace;

struct ElementFormat {
  std::string_view unit;
  std::uint8_t identifier;
  std::string_view identifier_text;
  std::size_t length_octets;

  constexpr std::size_t header_size() const { return 1 + length_octets; }
};
constexpr ElementFormat enl_format{"ENL octet", 0x34, "0x34", 1};
constexpr ElementFormat eenl_format{"EENL octet", 0x7A, "0x7A", 2};

constexpr std::size_t ecc_code_size = 3;
constexpr std::size_t longest_field = 255;

// TS 24.007 11.2.1.1.4 and 11.2.1.1.6. Of an element that is cut off, the part that is there.
Bytes contents_of(Bytes element, const ElementFormat& format, Problems& problems) {
  if (element.size() < format.header_size() || element[0] != format.identifier) {
    ListPlace(problems, format.unit, 1)
        .report("the element must start with ", format.identifier_text, " and its length");
    return {};
  }
  std::size_t length = 0;
  for (const std::uint8_t octet : element.slice(1, format.length_octets)) {
    length = length << 8U | octet;
  }
  const Bytes rest = element.slice(format.header_size());
  if (length != rest.size()) {
    ListPlace(problems, format.unit, 2)
        .report("the length is ", length, ", but ", rest.size(), " octets follow");
  }
  return rest.slice(0, length);
}

// Removes a length octet and the field that it announces; nothing if that is not all there.
std::optional<Bytes> take_field(Bytes& octets) {
  const bool whole = !octets.empty() && octets[0] < octets.size();
  if (!whole) {
    octets = {};
    return std::nullopt;
  }
  const Bytes field = octets.slice(1, octets[0]);
  octets = octets.slice(1 + field.size());
  return field;
}

// TS 24.008 table 10.5.118. A filler between digits stays, and so spoils the number.
Result<ShortNumber> number_from_bcd(Bytes octets) {
  constexpr std::string_view nibbles = "0123456789*#abcF";
  Text<2 * longest_field> digits;
  for (const std::uint8_t octet : octets) {
    digits.append(nibbles[octet & 0xFU]);
    digits.append(nibbles[octet >> 4U]);
  }
  return ShortNumber::parse(digits.view().substr(0, digits.view().find_last_not_of('F') + 1));
}

// TS 23.038 6.1.2.3.1. Every character of a URN has its ASCII value in that alphabet.
Result<ServiceUrn> urn_from_septets(Bytes octets) {
  Text<longest_field * 8 / 7> text;
  unsigned bits = 0;
  unsigned bit_count = 0;
  for (const std::uint8_t octet : octets) {
    bits |= unsigned{octet} << bit_count;
    for (bit_count += 8; bit_count >= 7; bit_count -= 7, bits >>= 7U) {
      text.append(static_cast<char>(bits & 0x7FU));
    }
  }
  std::string_view sub_services = text;
  // Seven spare bits hold CR, or zeros from a careless sender.
  const bool may_be_padded = !octets.empty() && octets.size() % 7 == 0;
  if (may_be_padded && (sub_services.back() == '\r' || sub_services.back() == '\0')) {
    sub_services.remove_suffix(1);
  }
  return ServiceUrn::from_sub_services(sub_services);
}

NumberList read_enl_entries(Bytes entries, std::size_t first_octet, Problems& problems) {
  NumberList list;
  for (Bytes rest = entries; !rest.empty();) {
    const ListPlace place(problems, enl_format.unit, first_octet + entries.size() - rest.size());
    const auto entry = take_field(rest);
    if (!entry) {
      place.report("the entry is cut off");
    } else if (const auto number = place.checked(number_from_bcd(entry->slice(1)))) {
      place.add(list, *number, detail::categories_in_list((*entry)[0]));
    }
  }
  return list;
}

// A number whose sub-services are broken is still an emergency number.
void take_eenl_entry(Bytes& rest, const ListPlace& place, NumberList& list) {
  const auto digits = take_field(rest);
  const auto septets = take_field(rest);
  if (!septets) place.report("the entry is cut off");
  if (!digits) return;
  if (const auto number = place.checked(number_from_bcd(*digits))) {
    const auto urn = place.checked(urn_from_septets(septets.value_or(Bytes())));
    place.add(list, *number, urn.value_or(ServiceUrn()));
  }
}

void add_ecc_code(Bytes code, Categories categories, const ListPlace& place, NumberList& list) {
  if (code.size() < ecc_code_size) {
    place.report("a code has ", ecc_code_size, " octets, not ", code.size());
    return;
  }
  const bool unused = (code[0] & code[1] & code[2]) == 0xFF;
  if (unused) return;
  if (const auto number = place.checked(number_from_bcd(code)))
    place.add(list, *number, categories);
}

}  // namespace

NumberList decode_enl(Bytes element, Problems& problems) {
  return read_enl_entries(contents_of(element, enl_format, problems), enl_format.header_size() + 1,
                          problems);
}

NumberList decode_enl_entries(Bytes entries, Problems& problems) {
  return read_enl_entries(entries, 1, problems);
}

NumberList decode_ikev2_entries(Bytes entries, Problems& problems) {
  const auto is_sound = [](Bytes octets) {
    Problems faults;
    return !read_enl_entries(octets, 1, faults).empty() && faults.empty();
  };
  constexpr std::size_t longest_header = 3;
  for (std::size_t header = 1; header <= longest_header && header < entries.size(); ++header) {
    const Bytes rest = entries.slice(header);
    if (entries[header - 1] != rest.size() || !is_sound(rest)) continue;
    // A length octet before 110 also reads as the sound entry 10110. No longer header does that.
    if (header > 1 && is_sound(entries)) break;
    ListPlace(problems, enl_format.unit, header)
        .report("this is taken for the length of the list; give the entries without it");
    return read_enl_entries(rest, header + 1, problems);
  }
  return decode_enl_entries(entries, problems);
}

ExtendedList decode_eenl(Bytes element, Problems& problems) {
  const Bytes contents = contents_of(element, eenl_format, problems);
  ExtendedList list;
  if (!contents.empty() && (contents[0] & 1U) != 0) list.validity = Validity::plmn;
  for (Bytes rest = contents.slice(1); !rest.empty();) {
    const std::size_t octet = eenl_format.header_size() + 1 + contents.size() - rest.size();
    take_eenl_entry(rest, ListPlace(problems, eenl_format.unit, octet), list.numbers);
  }
  return list;
}

NumberList decode_ef_ecc(Span<Bytes> records, Problems& problems) {
  NumberList list;
  std::size_t ordinal = 0;
  for (const Bytes record : records) {
    const ListPlace place(problems, "EF_ECC record", ++ordinal);
    if (record.size() == ecc_code_size) place.report("the category octet is missing");
    const unsigned category = record.size() > ecc_code_size ? record[record.size() - 1] : 0;
    add_ecc_code(record.slice(0, ecc_code_size), detail::categories_in_list(category), place, list);
  }
  return list;
}

NumberList decode_sim_ecc(Bytes file, Problems& problems) {
  NumberList list;
  for (std::size_t at = 0; at < file.size(); at += ecc_code_size) {
    add_ecc_code(file.slice(at, ecc_code_size), {}, ListPlace(problems, "EF_ECC octet", at + 1),
                 list);
  }
  return list;
}

}  // namespace mayday
