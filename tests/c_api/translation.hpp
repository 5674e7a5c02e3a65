#pragma once

#include <map>
#include <string>

#include "c_api/handles.hpp"
#include "input/storage.hpp"
#include "mayday/engine.hpp"

/// What a C host would write for a C++ value.
namespace mayday::test {

const mayday_event* to_c(const Event& event, tools::Storage& storage);
CPolicy to_c(const Policy& policy);
CPolicy to_c(const OperatorPolicy& given);

/// Every member by its name, as text that is the same for twins.
using Description = std::map<std::string, std::string>;
Description describe(const Action& action);
Description describe(const mayday_action& action);

}  // namespace mayday::test
