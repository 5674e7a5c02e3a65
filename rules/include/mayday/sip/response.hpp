#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "mayday/core/result.hpp"
#include "mayday/core/span.hpp"
#include "mayday/core/time.hpp"
#include "mayday/urn/service_urn.hpp"

namespace mayday {

inline constexpr std::size_t max_sip_message = 65535;
inline constexpr std::size_t max_multipart_depth = 8;
inline constexpr std::size_t max_xml_depth = 32;

/// A response as the host's SIP stack has parsed it. Each list holds the values of one header.
struct SipParts {
  unsigned status = 0;
  Span<std::string_view> contact{};
  Span<std::string_view> p_asserted_identity{};
  std::string_view content_type{};
  std::string_view body{};
  Span<std::string_view> p_associated_uri{};
  Span<std::string_view> path{};
  Span<std::string_view> unsupported{};
  std::string_view retry_after{};
  /// Of a 200 to a REGISTER, how long the registration lasts. Of a 423, its Min-Expires.
  std::optional<std::chrono::seconds> expires{};
  std::string_view geolocation_error{};
};

/// What the application/3gpp-ims+xml body says (TS 24.229 7.6).
struct AlternativeService {
  bool emergency = false;
  bool emergency_registration = false;
  bool anonymous_emergency_call = false;
};

/// What a response means for an emergency call. URIs have no angle brackets, and point into the
/// input.
struct SipReading {
  /// 100 to 699, or 0 if the input is no SIP response.
  unsigned status = 0;
  /// The first Contact that is a sos URN.
  std::optional<ServiceUrn> contact_urn;
  InlineVector<std::string_view, 16> asserted_identities;
  AlternativeService alternative_service;
  /// The first P-Associated-URI, which is the default public identity.
  std::string_view default_identity;
  std::string_view last_path;
  bool sec_agree_unsupported = false;
  std::optional<Duration> retry_after;
  /// As in SipParts, and never zero.
  std::optional<std::chrono::seconds> expires;
  /// The first P-Associated-URI that is a tel URI.
  std::string_view tel_identity;
  /// The body has a positive acknowledgement of an eCall's data (RFC 8147 9.1.1).
  bool msd_acknowledged = false;
  /// The code of the Geolocation-Error header (RFC 6442 4.4), or 0.
  unsigned geolocation_error = 0;
  /// The SDP answer gives the text stream the port 0 (RFC 3264 6).
  bool text_declined = false;
};

/// Uses whatever can be read, and adds the rest to `problems`. Only an XML body allocates.
SipReading read_sip_response(std::string_view message, Problems& problems);
SipReading read_sip_response(const SipParts& parts, Problems& problems);

}  // namespace mayday
