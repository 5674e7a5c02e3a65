#pragma once

#include <iosfwd>
#include <memory>

#include "replay/report.hpp"

namespace mayday::tools {

/// One Mermaid sequence diagram, with the scenarios one below the other.
std::unique_ptr<Report> mermaid_report(std::ostream& out);

/// One page that runs no script and fetches nothing. Several scenarios get an index.
std::unique_ptr<Report> html_report(std::ostream& out);

}  // namespace mayday::tools
