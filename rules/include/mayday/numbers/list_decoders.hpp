#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "mayday/core/span.hpp"
#include "mayday/identity/plmn.hpp"
#include "mayday/numbers/number_list.hpp"

/// Every decoder keeps the good entries of a broken input, and adds what was wrong to `problems`.
namespace mayday {

/// Where an extended list holds: the EENLV bit of TS 24.301 9.9.3.37A.
enum class Validity : std::uint8_t { country, plmn };
constexpr auto names_of(Validity) { return name_list("country", "plmn"); }

struct ExtendedList {
  Validity validity = Validity::country;
  NumberList numbers;
};

/// What one accept message, or one +CEN report, says. A list that it lacks is nullopt.
struct NetworkLists {
  std::optional<Mcc> country;
  std::optional<Plmn> plmn;
  std::optional<NumberList> local;
  std::optional<ExtendedList> extended;
};

/// Numbers learnt over WLAN, and the country that they are for.
struct CountryList {
  std::optional<Mcc> country;
  NumberList numbers;
};

/// The whole Emergency Number List IE (TS 24.008 10.5.3.13).
NumberList decode_enl(Bytes element, Problems& problems);
/// Its entries alone, as EMERGENCY_CALL_NUMBERS carries them in IKEv2 (TS 24.302 8.2.9).
NumberList decode_enl_entries(Bytes entries, Problems& problems);
/// The same from a host that may have left a header on: the length octet, alone or after the
/// element's identifier or an MCC. Such a header is passed over, and is a problem.
NumberList decode_ikev2_entries(Bytes entries, Problems& problems);
/// The whole Extended Emergency Number List IE (TS 24.301 9.9.3.37A).
ExtendedList decode_eenl(Bytes element, Problems& problems);
/// The records of a USIM's EF_ECC (TS 31.102 4.2.21).
NumberList decode_ef_ecc(Span<Bytes> records, Problems& problems);
/// A 2G SIM's EF_ECC (TS 51.011 10.3.27).
NumberList decode_sim_ecc(Bytes file, Problems& problems);
/// A modem's +CEN lines (TS 27.007 8.67).
NetworkLists decode_cen(std::string_view text, Problems& problems);
/// "urn:3gpp:sos-anqp:mcc310:911:sos" (TS 24.302 I.2).
CountryList decode_anqp(std::string_view text, Problems& problems);
/// The replacement fields of the NAPTR answer (TS 23.003 19.4.2.9A.7).
CountryList decode_dns_numbers(Span<std::string_view> records, Problems& problems);

}  // namespace mayday
