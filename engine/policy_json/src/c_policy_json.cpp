#include <utility>

#include "c_api/policy.hpp"
#include "mayday/policy_json.h"
#include "mayday/policy_json.hpp"

namespace {

mayday_result take_loaded(mayday_policy& handle,
                          mayday::Result<mayday::LoadedPolicy, mayday::PolicyFaults> loaded) {
  handle.refused = loaded ? mayday::PolicyFaults() : loaded.error();
  mayday::OperatorPolicy& given = handle;
  given = loaded ? std::move(loaded->given) : mayday::OperatorPolicy();
  return loaded ? MAYDAY_OK : MAYDAY_ERROR_POLICY;
}

mayday_result refuse_null(mayday_policy* handle, const char* problem) {
  if (handle != nullptr) handle->refused.push_back({"<policy>", problem});
  return MAYDAY_ERROR_NULL;
}

}  // namespace

mayday_result mayday_policy_load_file(mayday_policy* policy, const char* path) {
  if (policy == nullptr || path == nullptr) return refuse_null(policy, "the path is null");
  return take_loaded(*policy, mayday::load_policy_file(path));
}

mayday_result mayday_policy_load_json(mayday_policy* policy, const char* json, size_t size,
                                      const char* name) {
  if (policy == nullptr || (json == nullptr && size != 0)) {
    return refuse_null(policy, "the text is null");
  }
  const std::string_view text(json, size);
  return take_loaded(*policy, name != nullptr ? mayday::load_policy_json(text, name)
                                              : mayday::load_policy_json(text));
}
