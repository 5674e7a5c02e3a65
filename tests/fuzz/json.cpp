// The same bytes as a policy, as a scenario and as the lines of `mayday pipe`.

#include <sstream>

#include "fuzz/tool_properties.hpp"
#include "input/documents.hpp"
#include "replay/captions.hpp"
#include "scenario/scenario.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

const auto default_policy = std::make_shared<const Policy>();

std::string line_of(const OwnedEvent& event) {
  std::string text;
  JsonWriter json(text);
  detail::write_event(json, event.get(), Time());
  return text;
}

/// It is written as a line that reads back the same, and is shown as printable text.
void expect_stable(const OwnedEvent& event) {
  const Parsed<PipeLine> again = parse_pipe_line({"written", line_of(event)}, default_policy);
  EXPECT(again && line_of(std::get<EventLine>(*again).event) == line_of(event));
  const std::string details = caption_of(event.get()).details;
  EXPECT(printable(details) == details);
}

void check_scenario(const Document& document) {
  const Parsed<Scenario> scenario = parse_scenario(document);
  if (!is_accepted(scenario)) return;
  for (const Session& session : scenario->sessions) {
    EXPECT(validate(*session.header.policy).empty());
    for (const Step& step : session.steps) {
      if (const auto* line = std::get_if<EventLine>(&step.what)) expect_stable(line->event);
    }
  }
}

void check_lines(const std::string& bytes) {
  std::istringstream in(bytes);
  LineReader lines("input", in);
  while (const std::optional<Parsed<Document>> text = lines.next()) {
    if (!is_accepted(*text)) continue;
    const Parsed<PipeLine> line = parse_pipe_line(**text, default_policy);
    if (!is_accepted(line)) continue;
    if (const auto* event = std::get_if<EventLine>(&*line)) expect_stable(event->event);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(as_text(data, size));
  check_lines(bytes);
  const Parsed<Document> document = decode_document("input", bytes);
  if (!is_accepted(document)) return 0;
  check_scenario(*document);
  if (const Parsed<Policy> policy = parse_policy(*document); is_accepted(policy))
    expect_sound(*policy);
  return 0;
}
