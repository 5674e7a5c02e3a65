#include <algorithm>
#include <ostream>
#include <utility>

#include "core/utf8.hpp"
#include "output/plain.hpp"
#include "pictures/ladder.hpp"
#include "pictures/ladder_reports.hpp"
#include "replay/captions.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

/// Mermaid gives these a meaning even inside a label.
bool starts_with_mermaid_syntax(std::string_view text) {
  constexpr auto words = name_list("style", "classDef", "wrap:");
  constexpr std::string_view signs = "#;%\"`<>&$\\";
  return signs.find(text.front()) != std::string_view::npos ||
         std::any_of(words.begin(), words.end(), [&](std::string_view word) {
           return ascii::starts_ignoring_case(text, word);
         });
}

/// U+FB02 and U+00B6 stand for an entity's two ends inside Mermaid.
std::string safe_character(std::string_view character, std::string_view from_here) {
  if (character == "\ufb02") return "#64258;";
  if (character == "\u00b6") return "#182;";
  return starts_with_mermaid_syntax(from_here) ? concat('#', int{character.front()}, ';')
                                               : concat(character);
}

std::string with_entity_codes(std::string_view utf8) {
  std::string safe;
  while (!utf8.empty()) {
    const std::string_view character = detail::first_character(utf8).bytes;
    safe += safe_character(character, utf8);
    utf8.remove_prefix(character.size());
  }
  return safe;
}

std::string mermaid_label(const std::vector<std::string>& paragraphs, std::size_t width) {
  std::vector<std::string> lines;
  for (const std::string& paragraph : paragraphs) {
    for (const std::string& line : wrapped(printable(paragraph), width)) {
      lines.push_back(with_entity_codes(line));
    }
  }
  return joined(lines, "<br/>");
}

std::string_view mermaid_arrow(RungKind kind) {
  if (kind == RungKind::refusal) return "--x";
  if (kind == RungKind::result) return "-->>";
  return kind == RungKind::fact ? "-)" : "->>";
}

std::string sequence_head() {
  std::string head = "sequenceDiagram\n";
  for (std::size_t i = 0; i < lane_titles.size(); ++i) {
    head += concat("  participant ", all_names<Lane>[i], " as ", lane_titles[i], '\n');
  }
  return head;
}

class MermaidReport : public Report {
 public:
  explicit MermaidReport(std::ostream& out) : out_(out) {}

  void begin(const Scenario& scenario) override {
    ladder_ = Ladder();
    print_banner({scenario.name});
  }

  void add(const TimelineEntry& entry) override {
    const Rung rung = ladder_.rung_for(entry);
    if (rung.time)
      print("Note left of ", all_names<Lane>.front(), ": ", in_seconds(*rung.time), " s");
    std::vector<std::string> text{rung.title};
    text.insert(text.end(), rung.details.begin(), rung.details.end());
    if (rung.rule) text.push_back(concat('[', reason_for(*rung.rule), ']'));
    if (rung.kind == RungKind::failure) return print_failure(text);
    if (rung.is_banner()) return print_banner(text);
    const bool crosses_a_lane = rung.is_arrow() && std::max(rung.from, rung.to) > Lane::radio;
    const std::string label = mermaid_label(text, crosses_a_lane ? long_arrow_width : lane_width);
    if (!rung.is_arrow()) return print("Note over ", name_of(rung.from), ": ", label);
    print(name_of(rung.from), mermaid_arrow(rung.kind), name_of(rung.to), ": ", label);
  }

  void end(const Scenario& /*scenario*/, const Outcome& outcome) override {
    print_banner({with_figures(outcome.passed() ? "PASSED" : "FAILED", outcome)});
  }

  void unusable(const InputFaults& faults) override {
    print_failure({faults.front().file + " cannot be used"});
  }

  void finish(const Summary& /*summary*/) override {}

 private:
  /// In characters.
  static constexpr std::size_t lane_width = 44;
  static constexpr std::size_t long_arrow_width = 76;
  static constexpr std::size_t banner_width = 110;

  template <class... Parts>
  void print(const Parts&... parts) {
    out_ << concat(std::exchange(unprinted_head_, {}), "  ", parts..., '\n');
  }

  void print_banner(const std::vector<std::string>& text) {
    print("Note over ", all_names<Lane>.front(), ',', all_names<Lane>.back(), ": ",
          mermaid_label(text, banner_width));
  }

  void print_failure(const std::vector<std::string>& text) {
    print("rect rgba(220, 40, 40, 0.4)");
    print_banner(text);
    print("end");
  }

  std::ostream& out_;
  std::string unprinted_head_ = sequence_head();
  Ladder ladder_;
};

}  // namespace

std::unique_ptr<Report> mermaid_report(std::ostream& out) {
  return std::make_unique<MermaidReport>(out);
}

}  // namespace mayday::tools
