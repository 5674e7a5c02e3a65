#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "input/faults.hpp"
#include "input/hex.hpp"
#include "input/storage.hpp"
#include "input/suggestions.hpp"
#include "json/value.hpp"

namespace mayday::tools {

/// Reads the values below one root. A value that is not what was asked for gives nothing, and a
/// fault with its path; reading goes on, so that every fault is found.
class JsonReader {
 public:
  JsonReader(const JsonValue& root, FaultList& faults) : root_(root), faults_(faults) {}

  void fault(const JsonValue& value, std::string problem);
  /// "expected <wanted>, found ..."
  void mismatch(const JsonValue& value, std::string_view wanted);
  /// Text that does not spell what it should: a fault, unless warnings are being collected.
  void bad_text(const JsonValue& value, std::string problem);
  /// Null ends the collecting.
  void collect_warnings(Problems* warnings) { warnings_ = warnings; }
  const FaultList& faults() const { return faults_; }
  /// For the views that reading makes. It lasts as long as the reader.
  Storage& storage() { return storage_; }

  std::optional<bool> boolean(const JsonValue& value);
  std::optional<long long> integer(const JsonValue& value, long long least, long long most);
  /// A string, or {"hex": "..."} for bytes that are not UTF-8.
  std::optional<std::string_view> text(const JsonValue& value);
  std::optional<Octets> hex(const JsonValue& value);
  /// The index of a name, in any letter case. The rest is as for unknown_name().
  std::optional<std::size_t> choice(const JsonValue& value, Names names,
                                    std::string_view kind = "value",
                                    std::string_view listed_by = {});
  /// The entries of a list. Any other value stands for a list of itself alone.
  std::optional<Span<JsonValue>> list(const JsonValue& value);
  bool is_object(const JsonValue& value);

 private:
  const JsonValue& root_;
  FaultList& faults_;
  Storage storage_;
  Problems* warnings_ = nullptr;
};

/// The members of one object. The names that are asked for are the ones that it may have.
class Members {
 public:
  Members(JsonReader& reader, const JsonValue& object) : reader_(reader), object_(object) {}

  JsonReader& reader() { return reader_; }
  const JsonValue& object() const { return object_; }

  /// Null for a member that is left out, or is null.
  const JsonValue* take(std::string_view name);
  const JsonValue* take_even_null(std::string_view name);
  /// Notes a fault if there are names, and none of them is given.
  void require_any(const std::vector<std::string_view>& names);
  /// Notes a fault, with a suggestion, for each member that was not asked for.
  void refuse_others(std::string_view listed_by = {});

 private:
  JsonReader& reader_;
  const JsonValue& object_;
  std::vector<std::string_view> known_;
};

}  // namespace mayday::tools
