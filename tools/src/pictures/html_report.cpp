#include <algorithm>
#include <ostream>

#include "html_ladder.hpp"
#include "output/plain.hpp"
#include "pictures/ladder_reports.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace html {
namespace {

constexpr std::string_view page_start = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
)";
constexpr std::string_view index_title = "Mayday replay";

/// In the order of the page.
enum class Verdict : std::uint8_t { failed, unusable, passed };
constexpr auto names_of(Verdict) { return name_list("failed", "unusable", "passed"); }

struct Section {
  std::string id;
  std::string name;
  std::string file;
  Verdict verdict = Verdict::unusable;
  std::optional<Duration> time_to_help{};
  std::string markup{};
};

void add_verdict(pugi::xml_node parent, const char* tag, Verdict verdict) {
  add_text(parent, tag, concat("verdict ", name_of(verdict)), name_of(verdict));
}

void add_link(pugi::xml_node parent, const std::string& id, std::string_view text) {
  add_text(parent, "a", {}, text).append_attribute("href") = concat('#', id).c_str();
}

std::string help_text(std::optional<Duration> time_to_help) {
  return time_to_help ? in_seconds(*time_to_help) + " s" : "none";
}

void add_figure(pugi::xml_node figures, std::string_view name, std::string_view value) {
  add_text(add_text(figures, "span", {}, concat(name, ": ")), "b", {}, value);
}

void add_index_row(pugi::xml_node rows, const Section& section) {
  const pugi::xml_node row = add_element(rows, "tr");
  add_verdict(row, "td", section.verdict);
  const pugi::xml_node scenario = add_element(row, "td");
  add_link(scenario, section.id, section.name);
  if (section.file != section.name) add_text(scenario, "div", "file", section.file);
  add_text(row, "td", "help", help_text(section.time_to_help));
}

std::string index_markup(const std::vector<Section>& sections, const Summary& summary) {
  pugi::xml_document document;
  const pugi::xml_node index = add_element(document, "nav");
  add_text(index, "h1", {}, index_title);
  const pugi::xml_node figures = add_element(index, "p", "figures");
  add_figure(figures, "Passed", concat(summary.passed));
  add_figure(figures, "Failed", concat(summary.failed));
  if (summary.unusable != 0) add_figure(figures, "Unusable", concat(summary.unusable));
  const pugi::xml_node table = add_element(index, "table");
  const pugi::xml_node head = add_element(add_element(table, "thead"), "tr");
  add_text(head, "th", {}, "Result");
  add_text(head, "th", {}, "Scenario");
  add_text(head, "th", "help", "Time to help");
  const pugi::xml_node rows = add_element(table, "tbody");
  for (const Section& section : sections) add_index_row(rows, section);
  return markup_of(document);
}

/// The index comes first and needs every verdict, so nothing is written before finish().
class Page : public Report {
 public:
  explicit Page(std::ostream& out) : out_(out) {}

  void begin(const Scenario& scenario) override {
    open_section(scenario.name, scenario.file, scenario.description);
    ladder_ = Ladder();
    rungs_ = add_ladder(section_.first_child());
  }

  void add(const TimelineEntry& entry) override { add_rung(rungs_, ladder_.rung_for(entry)); }

  void end(const Scenario& /*scenario*/, const Outcome& outcome) override {
    sections_.back().time_to_help = outcome.time_to_help;
    set_verdict(outcome.passed() ? Verdict::passed : Verdict::failed);
    add_figure(figures_, "Time to help", help_text(outcome.time_to_help));
    add_figure(figures_, "Final state", outcome.final_state);
    if (outcome.left_open) {
      add_figure(figures_, "Network", simulated::left_open_text(*outcome.left_open));
    }
    close_section();
  }

  void unusable(const InputFaults& faults) override {
    open_section(faults.front().file, faults.front().file, {});
    set_verdict(Verdict::unusable);
    for (const InputFault& fault : faults) {
      add_text(section_.first_child(), "p", "fault", to_text(fault));
    }
    close_section();
  }

  void finish(const Summary& summary) override {
    std::stable_sort(sections_.begin(), sections_.end(),
                     [](const Section& a, const Section& b) { return a.verdict < b.verdict; });
    const bool has_index = sections_.size() != 1;
    pugi::xml_document title;
    add_text(title, "title", {}, has_index ? index_title : sections_.front().name);
    out_ << page_start << markup_of(title) << "<style>" << style_sheet()
         << "</style>\n</head>\n<body>\n";
    if (has_index) out_ << index_markup(sections_, summary);
    for (const Section& section : sections_) out_ << section.markup;
    out_ << "</body>\n</html>\n";
  }

 private:
  void open_section(const std::string& name, const std::string& file,
                    std::string_view description) {
    sections_.push_back({concat("scenario-", sections_.size() + 1), name, file});
    pugi::xml_node section = add_element(section_, "section");
    section.append_attribute("id") = sections_.back().id.c_str();
    add_text(section, "h2", {}, name);
    if (file != name) add_text(section, "p", "file", file);
    if (!description.empty()) add_text(section, "p", {}, description);
    figures_ = add_element(section, "p", "figures");
  }

  void set_verdict(Verdict verdict) {
    sections_.back().verdict = verdict;
    add_verdict(figures_, "span", verdict);
  }

  void close_section() {
    add_link(add_element(figures_, "span", "back"), "top", "Index");
    sections_.back().markup = markup_of(section_);
    section_.reset();
  }

  std::ostream& out_;
  std::vector<Section> sections_;
  pugi::xml_document section_;  ///< The one that is being drawn, and two places in it.
  pugi::xml_node figures_;
  pugi::xml_node rungs_;
  Ladder ladder_;
};

}  // namespace
}  // namespace html

std::unique_ptr<Report> html_report(std::ostream& out) { return std::make_unique<html::Page>(out); }

}  // namespace mayday::tools
