#include "scenario/field_log.hpp"

#include <sstream>

#include "formats/lines.hpp"
#include "input/documents.hpp"
#include "input/limits.hpp"

namespace mayday::tools {
namespace {

/// By the text, since the line that has such a key may be the one that is no JSON.
bool has_authors_key(std::string_view text) {
  for (const char* key :
       {R"("steps")", R"("wait")", R"("network")", R"("check_properties")", R"("expect)"}) {
    if (text.find(key) != std::string_view::npos) return true;
  }
  return false;
}

/// As a scenario does whose "steps" has been mistyped.
bool opens_a_list(std::string_view line) {
  const std::size_t last = line.find_last_not_of(" \t\r\n");
  return last != std::string_view::npos && line[last] == '[';
}

}  // namespace

std::optional<FieldLog> as_field_log(const Document& document, const Policy& base) {
  if (has_authors_key(document.text)) return std::nullopt;
  const auto policy = std::make_shared<const Policy>(base);
  std::istringstream in(document.text);
  LineReader lines(document.name, in);
  FieldLog log{{document.name, {}}, {}};
  bool has_event = false;
  while (const std::optional<Parsed<Document>> text = lines.next()) {
    const Parsed<PipeLine> line = *text ? parse_pipe_line(**text, policy) : text->error();
    if (line) {
      has_event = has_event || std::holds_alternative<EventLine>(*line);
      log.taken.text += (*text)->text;
      continue;
    }
    if (!has_event && *text && opens_a_list((*text)->text)) return std::nullopt;
    log.taken.text += '\n';
    if (log.refused.size() == limits::faults) return std::nullopt;
    log.refused.push_back(line.error().front());
  }
  if (!has_event) return std::nullopt;
  return log;
}

}  // namespace mayday::tools
