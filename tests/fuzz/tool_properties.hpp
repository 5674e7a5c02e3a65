#pragma once

#include "formats/policy_file.hpp"
#include "fuzz/properties.hpp"
#include "text/text.hpp"

namespace mayday::test {

/// A refusal says something, and is safe on a terminal.
template <class T>
bool is_accepted(const tools::Parsed<T>& parsed) {
  if (parsed) return true;
  EXPECT(!parsed.error().empty());
  for (const tools::InputFault& fault : parsed.error()) {
    EXPECT(!fault.problem.empty() && tools::printable(to_text(fault)) == to_text(fault));
  }
  return false;
}

/// It is valid, and its file reads back as the same policy.
inline void expect_sound(const Policy& policy) {
  EXPECT(validate(policy).empty());
  const auto file_of = [](const Policy& some) {
    return tools::policy_file_text(some, detail::Keys::changed, "");
  };
  const tools::Parsed<Policy> again = tools::parse_policy({"written", file_of(policy)});
  EXPECT(again && file_of(*again) == file_of(policy));
}

}  // namespace mayday::test
