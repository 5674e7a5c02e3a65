#include "output/plain.hpp"

#include <algorithm>
#include <ostream>
#include <vector>

#include "text/text.hpp"

namespace mayday::tools {
namespace {

using Row = std::vector<std::string>;

bool is_table(const JsonValue& value) {
  return value.is(JsonValue::Kind::list) && !value.items.empty() &&
         value.items.front().is(JsonValue::Kind::object);
}

/// In a column of its own, a value needs no quotes.
std::string cell_text(const JsonValue& value) {
  if (value.is(JsonValue::Kind::boolean)) return value.text == "true" ? "yes" : "no";
  if (value.is(JsonValue::Kind::text)) return printable(value.text);
  Row items(value.items.size());
  std::transform(value.items.begin(), value.items.end(), items.begin(), cell_text);
  if (!items.empty()) return joined(items, ", ");
  return value.is(JsonValue::Kind::number) ? value.text : "-";
}

void print_rows(std::ostream& out, const std::vector<Row>& rows) {
  std::vector<std::size_t> widths;
  for (const Row& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
  }
  for (const Row& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i) out << padded(row[i], widths[i] + 2);
    out << row.back() << '\n';
  }
}

/// Every entry has the members of the first.
std::vector<Row> table_rows(const JsonValue& list) {
  std::vector<Row> rows(1);
  for (const JsonValue& member : list.items.front().items) rows.front().push_back(member.key);
  for (const JsonValue& entry : list.items) {
    Row& row = rows.emplace_back();
    for (const JsonValue& member : entry.items) row.push_back(cell_text(member));
  }
  return rows;
}

}  // namespace

std::string plain_value(const JsonValue& value) {
  const bool is_list = value.is(JsonValue::Kind::list);
  if (is_list || value.is(JsonValue::Kind::object)) {
    Row parts(value.items.size());
    std::transform(value.items.begin(), value.items.end(), parts.begin(),
                   is_list ? plain_value : plain_member);
    if (!is_list) return concat('(', joined(parts, " "), ')');
    return parts.empty() ? "[]" : joined(parts, ",");
  }
  const bool needs_quotes =
      value.text.empty() || value.text.find_first_of(" ,\r\n") != std::string::npos;
  return printable(needs_quotes ? to_json(value) : value.text);
}

std::string plain_member(const JsonValue& member) {
  return concat(member.key, '=', plain_value(member));
}

std::string in_seconds(Duration duration) {
  constexpr Duration::rep per_second = 1000;
  return concat(duration.count() / per_second, '.',
                std::to_string(per_second + duration.count() % per_second).substr(1));
}

void print_plain(std::ostream& out, const JsonValue& object) {
  std::vector<Row> lines;
  for (const JsonValue& member : object.items) {
    if (!is_table(member)) lines.push_back({member.key, cell_text(member)});
  }
  print_rows(out, lines);
  for (const JsonValue& member : object.items) {
    if (!is_table(member)) continue;
    if (!lines.empty()) out << '\n';
    print_rows(out, table_rows(member));
  }
}

}  // namespace mayday::tools
