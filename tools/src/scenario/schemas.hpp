#pragma once

#include <string>

/// JSON Schemas (draft 7) of the clean spelling of each format. The readers also take comments,
/// other letter case and null for a member that is left out, and check more than a schema can.
namespace mayday::tools {

std::string scenario_schema();
std::string policy_schema();

}  // namespace mayday::tools
