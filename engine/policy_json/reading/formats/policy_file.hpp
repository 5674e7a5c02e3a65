#pragma once

#include <string>
#include <string_view>

#include "json/reader.hpp"
#include "mayday/detail/json_values.hpp"
#include "mayday/policy/policy.hpp"

namespace mayday::tools {

/// The version of the JSON formats, given as "format".
inline constexpr int format_version = 1;

/// Takes what the top of any file may have: "format", and "$schema" for editors.
void read_format(Members& members);

/// The keys of `object` laid over `base`. It can only be used if the reader has no fault.
Policy read_policy(JsonReader& reader, const JsonValue& object, const Policy& base);

/// A bad policy is refused whole, with every fault.
Parsed<Policy> parse_policy(const Document& document);

struct PolicyFile {
  OperatorPolicy given;
  InputFaults warnings;  ///< Those of policy_warnings(), each with its place.
};
Parsed<PolicyFile> parse_policy_file(const Document& document);

/// A file that parse_policy() reads back, with a line for each key and each entry of `numbers`.
std::string policy_file_text(const Policy& policy, detail::Keys keys, std::string_view description);
/// The same with the keys that count, so that a SIM's key at its default is not lost.
std::string policy_file_text(const OperatorPolicy& given, std::string_view description);

}  // namespace mayday::tools
