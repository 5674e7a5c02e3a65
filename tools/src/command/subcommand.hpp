#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "command/command.hpp"

/// A subcommand describes itself as data, so that only one file has to compile CLI11.
namespace mayday::tools {

struct Option {
  enum class Count : std::uint8_t { at_most_one, one, any, at_least_one };

  std::string_view name;        ///< "--policy", or "FILE" for an argument that has no name.
  std::string_view value_name;  ///< Of a named option. Empty for a flag.
  std::string_view help;
  Count count = Count::at_most_one;
};

/// What the command line gave, by the name of each option.
class Arguments {
 public:
  std::vector<std::string>& place_for(std::string_view name) { return given_[std::string(name)]; }

  const std::vector<std::string>& values(std::string_view name) const {
    return given_.at(std::string(name));
  }
  bool has(std::string_view name) const { return !values(name).empty(); }
  /// Empty if it was not given.
  std::string_view value(std::string_view name) const {
    return has(name) ? values(name).front() : std::string_view();
  }

 private:
  std::map<std::string, std::vector<std::string>> given_;
};

struct Subcommand {
  std::string_view name;
  std::string_view summary;
  std::string_view example;
  std::vector<Option> options;
  /// May throw Unusable.
  ExitCode (*run)(const Arguments& arguments, Console& console);
};

/// In the order of --help.
std::vector<Subcommand> all_subcommands();

Subcommand replay_subcommand();
Subcommand pipe_subcommand();
Subcommand classify_subcommand();
Subcommand decode_subcommand();
Subcommand identity_subcommand();
Subcommand policy_subcommand();
Subcommand import_ecc_subcommand();
Subcommand import_carrier_subcommand();
Subcommand verify_subcommand();
Subcommand fuzz_subcommand();
Subcommand rules_subcommand();
Subcommand diagram_subcommand();
Subcommand schema_subcommand();

}  // namespace mayday::tools
