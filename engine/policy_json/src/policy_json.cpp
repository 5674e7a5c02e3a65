#include "mayday/policy_json.hpp"

#include <utility>

#include "formats/policy_file.hpp"
#include "input/documents.hpp"
#include "text/text.hpp"

namespace mayday {
namespace {

PolicyFaults as_policy_faults(const tools::InputFaults& found) {
  PolicyFaults faults;
  for (const tools::InputFault& fault : found) {
    faults.push_back({tools::place_of(fault), tools::printable(fault.problem)});
  }
  return faults;
}

Result<LoadedPolicy, PolicyFaults> load(const tools::Parsed<tools::Document>& document) {
  if (!document) return as_policy_faults(document.error());
  tools::Parsed<tools::PolicyFile> file = tools::parse_policy_file(*document);
  if (!file) return as_policy_faults(file.error());
  return LoadedPolicy{std::move(file->given), as_policy_faults(file->warnings)};
}

Result<Policy, PolicyFaults> policy_of(Result<LoadedPolicy, PolicyFaults> loaded) {
  if (!loaded) return loaded.error();
  return std::move(loaded->given.policy);
}

}  // namespace

Result<LoadedPolicy, PolicyFaults> load_policy_file(const std::string& path) {
  return load(tools::read_file(path));
}

Result<LoadedPolicy, PolicyFaults> load_policy_json(std::string_view json, std::string_view name) {
  return load(tools::decode_document(std::string(name), std::string(json)));
}

Result<Policy, PolicyFaults> policy_from_file(const std::string& path) {
  return policy_of(load_policy_file(path));
}

Result<Policy, PolicyFaults> policy_from_json(std::string_view json, std::string_view name) {
  return policy_of(load_policy_json(json, name));
}

}  // namespace mayday
