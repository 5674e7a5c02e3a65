#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>

namespace mayday::detail {

/// Appends JSON to a string. It places the commas; the caller pairs each begin with its end.
class JsonWriter {
 public:
  /// The outer `broken_levels` levels of nesting get a line for each entry.
  explicit JsonWriter(std::string& out, std::size_t broken_levels = 0)
      : out_(out), broken_levels_(broken_levels) {}

  void begin_object() { open('{'); }
  void end_object() { close('}'); }
  void begin_list() { open('['); }
  void end_list() { close(']'); }
  JsonWriter& key(std::string_view name);

  /// Control characters are escaped. What is not UTF-8 is written as {"hex": "..."}.
  void text(std::string_view value);
  void hex(const void* bytes, std::size_t size);
  void boolean(bool value) { raw(value ? "true" : "false"); }
  void null() { raw("null"); }
  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  void number(Integer value) {
    raw(std::to_string(value));
  }
  /// A value that is JSON already.
  void raw(std::string_view json);

 private:
  void open(char bracket);
  void close(char bracket);
  void begin_entry();
  void new_line();
  void quote(std::string_view utf8);

  enum class After : std::uint8_t { opening, key, value };

  std::string& out_;
  std::size_t broken_levels_;
  std::size_t depth_ = 0;
  After after_ = After::opening;
};

}  // namespace mayday::detail
