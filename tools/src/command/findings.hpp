#pragma once

#include <iosfwd>
#include <string>
#include <string_view>

#include "command/subcommand.hpp"
#include "json/value.hpp"
#include "verify/subject.hpp"

/// How `verify` and `fuzz` show their progress and report a violation.
namespace mayday::tools {

inline constexpr Option finding_option{
    "--output", "FILE",
    "Save a violation here (default: violation.json, or a new name if that exists)"};

/// Writes over the last one. It shows only on a terminal, and empty text clears it.
void show_status_line(Console& console, std::string_view text);

/// Gives the file's path.
std::string save_finding(const Arguments& arguments, std::string_view scenario);
void print_finding(std::ostream& out, const Counterexample& example, std::string_view file);
/// The member "violation" of an object that is being written.
void write_finding(JsonWriter& json, const Counterexample& example, std::string_view file);

}  // namespace mayday::tools
