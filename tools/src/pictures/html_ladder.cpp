#include "html_ladder.hpp"

#include <sstream>

#include "output/plain.hpp"
#include "replay/captions.hpp"
#include "text/text.hpp"

namespace mayday::tools::html {
namespace {

std::string_view form_of(const Rung& rung) {
  if (rung.is_banner()) return "banner";
  if (!rung.is_arrow()) return "note";
  return rung.from < rung.to ? "rightward" : "leftward";
}

std::string_view title_of(Lane lane) { return lane_titles.at(static_cast<std::size_t>(lane)); }

/// The label says in words what the line shows, for a screen reader.
void add_arrow(pugi::xml_node parent, const Rung& rung) {
  pugi::xml_node arrow = add_element(parent, "div", "arrow");
  arrow.append_attribute("role") = "img";
  arrow.append_attribute("aria-label") =
      concat(title_of(rung.from), " to ", title_of(rung.to)).c_str();
}

void add_reason(pugi::xml_node parent, Rule rule) {
  const pugi::xml_node reason = add_element(parent, "div", "reason");
  add_text(reason, "b", "clause", clause_of(rule));
  add_text(reason, "span", "why", explain(rule).why);
}

}  // namespace

pugi::xml_node add_element(pugi::xml_node parent, const char* tag, const std::string& classes) {
  pugi::xml_node element = parent.append_child(tag);
  if (!classes.empty()) element.append_attribute("class") = classes.c_str();
  return element;
}

pugi::xml_node add_text(pugi::xml_node parent, const char* tag, const std::string& classes,
                        std::string_view text) {
  const pugi::xml_node element = add_element(parent, tag, classes);
  element.text() = printable(text).c_str();
  return element;
}

std::string markup_of(pugi::xml_node node) {
  std::ostringstream markup;
  node.print(markup, "", pugi::format_raw | pugi::format_no_empty_element_tags);
  return markup.str() + '\n';
}

pugi::xml_node add_ladder(pugi::xml_node parent) {
  const pugi::xml_node ladder = add_element(parent, "div", "ladder");
  const pugi::xml_node head = add_element(add_element(ladder, "div", "head"), "div", "lanes");
  add_text(head, "div", "time", "Time (s)");
  const pugi::xml_node track = add_element(head, "div", "track");
  for (std::size_t i = 0; i < lane_titles.size(); ++i) {
    add_text(track, "div", concat("lane from-", all_names<Lane>[i]), lane_titles[i]);
  }
  add_text(head, "div", "reason", "Clause and reason");
  return add_element(ladder, "ol");
}

void add_rung(pugi::xml_node list, const Rung& rung) {
  const pugi::xml_node row =
      add_element(list, "li",
                  concat(name_of(rung.kind), ' ', form_of(rung), " from-", name_of(rung.from),
                         " to-", name_of(rung.to), rung.time ? " timed" : ""));
  if (rung.time) add_text(row, "div", "time", in_seconds(*rung.time));
  const pugi::xml_node label = add_element(add_element(row, "div", "track"), "div", "label");
  add_text(label, "div", "title", rung.title);
  if (rung.is_arrow()) add_arrow(label, rung);
  for (const std::string& line : rung.details) add_text(label, "div", "details", line);
  if (rung.rule) add_reason(row, *rung.rule);
}

}  // namespace mayday::tools::html
