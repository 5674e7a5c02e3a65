#include "command/common.hpp"

#include <cerrno>
#include <charconv>
#include <ostream>
#include <system_error>

#include "formats/policy_file.hpp"
#include "input/documents.hpp"
#include "output/plain.hpp"

namespace mayday::tools {

Policy chosen_policy(const Arguments& arguments, Console& console) {
  if (!arguments.has(policy_option.name)) return {};
  const Document document = usable(read_file(concat(arguments.value(policy_option.name))));
  PolicyFile file = usable(parse_policy_file(document));
  print_warnings(console, file.warnings);
  return std::move(file.given.policy);
}

Parsed<Document> read_input(const std::string& path, Console& console) {
  return path == "-" ? read_document(concat(standard_input_name), console.in) : read_file(path);
}

std::size_t chosen_name(const Arguments& arguments, std::string_view option, Names names) {
  const std::string_view word = arguments.value(option);
  if (const std::optional<std::size_t> index = find_name(word, names)) return *index;
  throw Unusable(option, unknown_name("value", word, names));
}

std::optional<unsigned long long> number_option(const Arguments& arguments, std::string_view name,
                                                unsigned long long least, unsigned long long most) {
  if (!arguments.has(name)) return std::nullopt;
  const std::string_view text = arguments.value(name);
  unsigned long long number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size() || number < least || number > most) {
    throw Unusable(name,
                   concat(quoted_input(text), " is not a whole number from ", least, " to ", most));
  }
  return number;
}

OutputFile::OutputFile(std::string_view path) : path_(path), file_(path_, std::ios::binary) {
  check();
}

void OutputFile::close() {
  file_.close();
  check();
}

void OutputFile::check() const {
  if (!file_) throw Unusable(path_, "cannot be written: " + std::generic_category().message(errno));
}

void print_faults(Console& console, const InputFaults& faults) {
  console.out.flush();
  for (const InputFault& fault : faults) console.err << to_text(fault) << '\n';
}

void print_warning(Console& console, std::string_view message) {
  console.out.flush();
  console.err << "warning: " << printable(message) << '\n';
}

void print_warnings(Console& console, const InputFaults& warnings) {
  for (const InputFault& warning : warnings) print_warning(console, to_text(warning));
}

void print_json(Console& console, const JsonValue& value, std::size_t broken_levels) {
  std::string text;
  JsonWriter json(text, broken_levels);
  write_value(json, value);
  console.out << text << '\n';
}

void print_result(const Arguments& arguments, Console& console, const JsonValue& result) {
  if (arguments.has(json_option.name)) return print_json(console, result);
  print_plain(console.out, result);
}

}  // namespace mayday::tools
