#include "network/observations.hpp"

#include "text/text.hpp"

namespace mayday::tools::simulated {

std::string left_open_text(const Resources& resources) {
  std::vector<std::string_view> names;
  for (const Resource resource : resources) names.push_back(name_of(resource));
  return concat(names.empty() ? "nothing" : joined(names, ", "), " left open");
}

}  // namespace mayday::tools::simulated
