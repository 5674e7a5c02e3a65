#pragma once

#include <string_view>

#include "mayday/sip/response.hpp"

namespace mayday::detail {

/// Adds to `found` what each document in a body says of an alternative service or an eCall.
void read_body(std::string_view content_type, std::string_view body, SipReading& found,
               Problems& problems);

/// Whether an eCall control block has a positive acknowledgement (RFC 8147 9.1.1).
bool acknowledges_msd(std::string_view xml);

/// One application/3gpp-ims+xml document (TS 24.229 7.6).
void read_ims_xml(std::string_view xml, AlternativeService& found, Problems& problems);

}  // namespace mayday::detail
