#pragma once

#include <exception>
#include <fstream>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "command/subcommand.hpp"
#include "input/faults.hpp"
#include "input/suggestions.hpp"
#include "json/value.hpp"
#include "mayday/policy/policy.hpp"
#include "text/text.hpp"

/// What subcommands share: options, their values, and the printing of results.
namespace mayday::tools {

/// Ends a subcommand with ExitCode::unusable, and its faults on standard error.
struct Unusable : std::exception {
  explicit Unusable(InputFaults all) : faults(std::move(all)) {}
  Unusable(std::string_view where, std::string problem)
      : faults(refusal(where, std::move(problem))) {}

  InputFaults faults;
};

template <class T>
T usable(Parsed<T> parsed) {
  if (!parsed) throw Unusable(parsed.error());
  return std::move(*parsed);
}

template <class T>
T usable(Result<T> parsed, std::string_view where) {
  if (!parsed) throw Unusable(where, concat(parsed.error()));
  return std::move(*parsed);
}

inline constexpr Option json_option{"--json", "", "Print the result as JSON"};
inline constexpr Option policy_option{"--policy", "FILE",
                                      "Use this policy in place of the defaults"};

/// That of policy_option, whose warnings are printed, or the defaults.
Policy chosen_policy(const Arguments& arguments, Console& console);

/// The file, or standard input for "-".
Parsed<Document> read_input(const std::string& path, Console& console);

/// The value of an option, through T::parse().
template <class T, class... More>
std::optional<T> parsed_option(const Arguments& arguments, std::string_view name,
                               const More&... more) {
  if (!arguments.has(name)) return std::nullopt;
  return usable(T::parse(arguments.value(name), more...), name);
}

/// The index of the option's value among `names`, in any letter case.
std::size_t chosen_name(const Arguments& arguments, std::string_view option, Names names);

std::optional<unsigned long long> number_option(const Arguments& arguments, std::string_view name,
                                                unsigned long long least, unsigned long long most);

/// A file that a subcommand writes. Both opening and closing throw Unusable if they fail.
class OutputFile {
 public:
  explicit OutputFile(std::string_view path);
  std::ostream& stream() { return file_; }
  void close();

 private:
  void check() const;

  std::string path_;
  std::ofstream file_;
};

void print_faults(Console& console, const InputFaults& faults);
void print_warning(Console& console, std::string_view message);
void print_warnings(Console& console, const InputFaults& warnings);
/// With a line for each entry of the outer levels.
void print_json(Console& console, const JsonValue& value, std::size_t broken_levels = 2);
/// As JSON with json_option, and otherwise as plain text.
void print_result(const Arguments& arguments, Console& console, const JsonValue& result);

}  // namespace mayday::tools
