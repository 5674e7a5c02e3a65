#pragma once

#include <string>
#include <string_view>

#include "mayday/core/result.hpp"
#include "mayday/policy/policy.hpp"

/// Reads a policy as `mayday --policy` does, in the library mayday::policy_json. A bad policy is
/// refused whole. A fault's `key` is its place, such as "carrier.json:3:5: numbers[2].urn", so that
/// key + ": " + problem is the line that the command prints.
namespace mayday {

Result<Policy, PolicyFaults> policy_from_file(const std::string& path);

/// `name` stands for the file in the faults.
Result<Policy, PolicyFaults> policy_from_json(std::string_view json,
                                              std::string_view name = "<policy>");

/// What a file says, for an engine (`given.policy`) or for one SIM (`&given`).
struct LoadedPolicy {
  OperatorPolicy given;
  PolicyFaults warnings;  ///< Those of policy_warnings(), each with its place as its key.
};

Result<LoadedPolicy, PolicyFaults> load_policy_file(const std::string& path);
Result<LoadedPolicy, PolicyFaults> load_policy_json(std::string_view json,
                                                    std::string_view name = "<policy>");

}  // namespace mayday
