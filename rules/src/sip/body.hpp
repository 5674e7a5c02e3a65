#pragma once

#include <string_view>

#include "mayday/sip/response.hpp"

namespace mayday::detail {

/// Adds to `found` what each application/3gpp-ims+xml document in a body says.
void read_body(std::string_view content_type, std::string_view body, AlternativeService& found,
               Problems& problems);

/// The same for one such document (TS 24.229 7.6).
void read_ims_xml(std::string_view xml, AlternativeService& found, Problems& problems);

}  // namespace mayday::detail
