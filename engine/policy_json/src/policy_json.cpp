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

Result<Policy, PolicyFaults> policy_in(const tools::Parsed<tools::Document>& document) {
  if (!document) return as_policy_faults(document.error());
  tools::Parsed<Policy> policy = tools::parse_policy(*document);
  if (!policy) return as_policy_faults(policy.error());
  return std::move(*policy);
}

}  // namespace

Result<Policy, PolicyFaults> policy_from_file(const std::string& path) {
  return policy_in(tools::read_file(path));
}

Result<Policy, PolicyFaults> policy_from_json(std::string_view json, std::string_view name) {
  return policy_in(tools::decode_document(std::string(name), std::string(json)));
}

}  // namespace mayday
