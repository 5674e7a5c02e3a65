#include "command/findings.hpp"

#include <filesystem>
#include <ostream>

#include "command/common.hpp"

namespace mayday::tools {
namespace {

std::string unused_finding_name() {
  std::string name = "violation.json";
  for (int count = 2; std::filesystem::exists(name); ++count)
    name = concat("violation-", count, ".json");
  return name;
}

}  // namespace

void show_status_line(Console& console, std::string_view text) {
  if (console.err_is_terminal) console.err << "\r\x1b[K" << text << std::flush;
}

std::string save_finding(const Arguments& arguments, std::string_view scenario) {
  const std::string_view option = finding_option.name;
  std::string path =
      arguments.has(option) ? std::string(arguments.value(option)) : unused_finding_name();
  OutputFile file(path);
  file.stream() << scenario;
  file.close();
  return path;
}

void print_finding(std::ostream& out, const Counterexample& example, std::string_view file) {
  out << name_of(example.violation.property) << " is violated after " << example.events.size()
      << " events: " << example.violation.what << ".\nSee it with: mayday replay "
      << printable(file) << '\n';
}

void write_finding(JsonWriter& json, const Counterexample& example, std::string_view file) {
  json.key("violation").begin_object();
  json.key("property").text(name_of(example.violation.property));
  json.key("what").text(example.violation.what);
  json.key("events").number(example.events.size());
  json.key("scenario").text(file);
  json.end_object();
}

}  // namespace mayday::tools
