#pragma once

#include <iosfwd>
#include <string>

#include "json/value.hpp"
#include "mayday/core/time.hpp"

/// JSON values as plain text, so that a result is put together once for both kinds of output.
namespace mayday::tools {

/// Printable, and on one line. Text has no quotes unless it needs them; a list has commas.
std::string plain_value(const JsonValue& value);
/// "key=value"
std::string plain_member(const JsonValue& member);

/// "12.500"
std::string in_seconds(Duration duration);

/// An object as a line for each member, with each list of objects in it as a table.
void print_plain(std::ostream& out, const JsonValue& object);

}  // namespace mayday::tools
