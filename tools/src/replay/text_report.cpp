#include <algorithm>
#include <ostream>
#include <utility>

#include "core/utf8.hpp"
#include "formats/words.hpp"
#include "mayday/detail/json_values.hpp"
#include "output/plain.hpp"
#include "replay/captions.hpp"
#include "replay/report.hpp"
#include "text/text.hpp"
#include "verify/ledger.hpp"

namespace mayday::tools {
namespace {

/// The parameters of ECMA-48's SGR.
namespace ink {
constexpr std::string_view plain = "0";
constexpr std::string_view bold = "1";
constexpr std::string_view faint = "2";
constexpr std::string_view red = "1;31";
constexpr std::string_view green = "1;32";
constexpr std::string_view yellow = "33";
constexpr std::string_view magenta = "35";
constexpr std::string_view cyan = "36";
}  // namespace ink

/// UTF-8 text of at most `width` bytes, ending in dots if it has been cut.
std::string shortened(const std::string& text, std::size_t width) {
  if (text.size() <= width) return text;
  std::size_t end = width - 3;
  while (!detail::first_character(std::string_view(text).substr(end)).code && end > 0) --end;
  return text.substr(0, end) + "...";
}

/// What the user does, and whatever goes wrong. Facts and successes show in the actions.
bool is_turn_of_events(const Event& event) {
  if (const auto reply = reply_in(event)) return reply->verdict == Verdict::failure;
  return role_of(event) == detail::Role::act;
}

///    0.000 > dial            number=112
///          < invite #2       access=wlan ...
///              TS 24.229 5.1.6.8.3: The reason.
///          = Emergency.Session.Inviting
class TextReport : public Report {
 public:
  TextReport(std::ostream& out, Colour colour, Detail detail)
      : out_(out), colour_(colour), detail_(detail) {}

  void begin(const Scenario& scenario) override {
    file_ = scenario.file;
    shown_time_.reset();
    if (detail_ == Detail::failures) return;
    print({}, ink::plain, scenario.name, ink::bold);
    if (!scenario.description.empty()) print({}, ink::plain, scenario.description, ink::faint);
    out_ << '\n';
  }

  void add(const TimelineEntry& entry) override {
    if (detail_ == Detail::failures) return;
    time_ = entry.time;
    if (detail_ == Detail::brief) return show_briefly(entry);
    std::visit([&](const auto& what) { show(what); }, entry.what);
  }

  void end(const Scenario& scenario, const Outcome& outcome) override {
    if (detail_ == Detail::failures) {
      if (outcome.passed()) return;
      print("FAILED ", ink::red, scenario.name);
      for (const FailedExpectation& failure : outcome.failures) show(failure);
    } else {
      out_ << '\n';
      print(outcome.passed() ? "PASSED " : "FAILED ", outcome.passed() ? ink::green : ink::red,
            with_figures(scenario.file, outcome));
    }
    out_ << '\n';
  }

  void finish(const Summary& summary) override {
    std::string line = concat(summary.passed, " passed, ", summary.failed, " failed");
    if (summary.unusable != 0) line += concat(", ", summary.unusable, " unusable");
    print({}, ink::plain, line, summary.failed + summary.unusable == 0 ? ink::green : ink::red);
  }

 private:
  static constexpr std::size_t page_width = 100;
  static constexpr std::size_t time_width = 8;
  static constexpr std::size_t title_width = 17;
  static constexpr std::size_t brief_width = 62;  ///< Of a line, up to its clause.

  void show_briefly(const TimelineEntry& entry) {
    if (const auto* action = std::get_if<Action>(&entry.what)) {
      show_line("<", caption_of(*action), ink::cyan, clause_of(action->rule));
    } else if (const auto* event = std::get_if<OwnedEvent>(&entry.what)) {
      if (is_turn_of_events(event->get())) show_line(">", caption_of(event->get()), ink::bold, {});
    } else if (const auto* failure = std::get_if<FailedExpectation>(&entry.what)) {
      show(*failure);
    }
  }

  void show_line(std::string_view mark, const Caption& caption, std::string_view title_ink,
                 std::string_view clause) {
    std::string line = concat(padded(caption.title + ' ', title_width), caption.details);
    if (!clause.empty()) line = padded(shortened(line, brief_width - 2), brief_width);
    print(timed_margin(mark), title_ink,
          concat(clause.empty() ? ascii::trimmed(line) : line, clause));
  }

  void show(const Restart& /*restart*/) {
    shown_time_.reset();
    print(margin("#"), ink::faint, "A fresh engine starts.", ink::faint);
  }
  void show(const Comment& comment) {
    print(timed_margin("#"), ink::faint, comment.text, ink::faint);
  }
  void show(const NewState& state) { print(margin("="), ink::faint, state.name, ink::faint); }

  void show(const OwnedEvent& event) {
    shown_rule_.reset();
    show_caption(">", caption_of(event.get()), ink::bold);
  }

  void show(const Action& action) {
    show_caption("<", caption_of(action),
                 action.as<action::Warning>() != nullptr ? ink::yellow : ink::cyan);
    show_reason(action.rule);
  }

  void show(const NetworkDecision& decision) {
    show_caption("*", {printable(decision.element), decision.outcome}, ink::magenta);
    show_reason(decision.rule);
  }

  void show(const FailedExpectation& failure) {
    print(margin("!"), ink::red,
          concat("step ", failure.step, " failed, at ", file_, ':', failure.line), ink::red);
    print(margin("!") + "  wanted    ", ink::red, failure.wanted);
    std::string_view label = "  happened  ";
    for (const std::string& line : failure.happened) {
      print(concat(margin("!"), std::exchange(label, "            ")), ink::red, line);
    }
  }

  void show_caption(std::string_view mark, const Caption& caption, std::string_view title_ink) {
    const std::string title =
        caption.details.empty() ? caption.title : padded(caption.title + ' ', title_width);
    print(timed_margin(mark) + title, title_ink, caption.details);
  }

  /// Neighbouring actions that have one reason show it once.
  void show_reason(Rule rule) {
    if (std::exchange(shown_rule_, rule) == rule) return;
    print(margin("   "), ink::plain, reason_for(rule), ink::faint);
  }

  static std::string margin(std::string_view mark, const std::string& time = {}) {
    return concat(std::string(time_width - std::min(time_width, time.size()), ' '), time, ' ', mark,
                  ' ');
  }

  /// The time stands where it has changed.
  std::string timed_margin(std::string_view mark) {
    const bool changed = std::exchange(shown_time_, time_) != time_;
    return margin(mark, changed ? in_seconds(time_) : std::string());
  }

  /// The text after its lead, and wrapped to stand under itself.
  void print(std::string lead, std::string_view lead_ink, std::string_view text,
             std::string_view text_ink = ink::plain) {
    const std::size_t indent = std::min(width_of(lead), page_width / 2);
    for (const std::string& line : wrapped(printable(text), page_width - indent)) {
      paint(std::exchange(lead, std::string(indent, ' ')), lead_ink);
      paint(line, text_ink);
      out_ << '\n';
    }
  }

  void paint(std::string_view text, std::string_view with) {
    if (colour_ == Colour::off || with == ink::plain || ascii::trimmed(text).empty()) {
      out_ << text;
    } else {
      out_ << "\x1b[" << with << 'm' << text << "\x1b[0m";
    }
  }

  std::ostream& out_;
  Colour colour_;
  Detail detail_;
  std::string file_;
  Time time_{};
  std::optional<Time> shown_time_;
  std::optional<Rule> shown_rule_;
};

}  // namespace

std::unique_ptr<Report> text_report(std::ostream& out, Colour colour, Detail detail) {
  return std::make_unique<TextReport>(out, colour, detail);
}

}  // namespace mayday::tools
