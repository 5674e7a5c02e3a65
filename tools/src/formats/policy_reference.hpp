#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/shape.hpp"
#include "policy/keys.hpp"

namespace mayday::tools {

/// A row of the table of policy keys, without its C++ type.
struct KeyReference {
  detail::PolicyKey key;
  Shape shape;
  std::string preset;                  ///< The default, as JSON.
  std::optional<detail::Range> range;  ///< Of a duration.
};

std::vector<KeyReference> policy_reference();

/// The page docs/policy.md.
std::string policy_markdown();

}  // namespace mayday::tools
