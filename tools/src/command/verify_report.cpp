#include "verify_report.hpp"

#include <algorithm>
#include <array>
#include <ostream>

#include "command/findings.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

struct Percentile {
  std::string_view key;
  std::string_view label;
  unsigned percent;
};
constexpr std::array<Percentile, 3> percentiles{
    {{"median", "median", 50}, {"p90", "90th percentile", 90}, {"worst", "worst", 100}}};

std::string_view result_of(Property property, const VerifyReport& report) {
  const auto& example = report.verification.counterexample;
  if (example && example->violation.property == property) return "violated";
  return !example && report.verification.is_complete() ? "holds" : "undecided";
}

std::string_view result_of(OutcomeProperty property, const VerifyReport& report) {
  const Outcomes::Tally tally = report.total_of(property);
  if (tally.violations != 0) return "violated";
  return report.has_played_all_worlds() && tally.worlds != 0 ? "holds" : "undecided";
}

template <class Kind, class Visit>
void for_each_property(const Visit& visit) {
  for (const std::string_view name : all_names<Kind>) visit(name, *from_name<Kind>(name));
}

/// Calls visit(name, time) for each kind of route.
template <class Visit>
void for_each_start_time(const WorstTimes& times, const Visit& visit) {
  for (std::size_t domain = 0; domain < times.by_domain.size(); ++domain) {
    visit(all_names<Domain>[domain], times.by_domain[domain]);
  }
  visit("wlan_without_cell", times.wlan_without_cell);
}

std::size_t rows_in_all_tables() {
  std::size_t rows = 0;
  for (const detail::ChartMachine& machine : detail::Inspector::chart())
    rows += machine.rows.size();
  return rows;
}

void write_worlds(JsonWriter& json, const Outcomes& outcomes) {
  json.key("worlds").begin_object();
  for_each_property<OutcomeProperty>([&](std::string_view name, OutcomeProperty property) {
    json.key(name).begin_object();
    json.key("played").number(outcomes.of(property).worlds);
    json.key("lost").number(outcomes.of(property).violations);
    json.end_object();
  });
  json.end_object();
  json.key("time_to_help_ms").begin_object();
  for (const Percentile& percentile : percentiles) {
    const auto time = outcomes.time_to_help(percentile.percent);
    time ? json.key(percentile.key).number(time->count()) : json.key(percentile.key).null();
  }
  json.end_object();
}

void write_outcomes(JsonWriter& json, const VerifyReport& report) {
  write_worlds(json, report.outcomes);
  json.key("more_accesses").begin_object();
  for (const Outcomes& outcomes : report.more_accesses) {
    json.key(name_of(outcomes.kind)).begin_object();
    write_worlds(json, outcomes);
    json.end_object();
  }
  json.end_object();
  if (!report.has_violation() && !report.saved_as.empty()) {
    json.key("worst_world").text(report.saved_as);
  }
}

void print_orders(std::ostream& out, const VerifyReport& report) {
  const Verification& verification = report.verification;
  out << "Bounds    " << verification.starts << " starting situations. In each run, at most "
      << report.bounds.disturbances << " disturbance(s) and " << report.bounds.cells_found
      << " cell(s) found.\n"
      << (report.bounds.scope == Bounds::Scope::key_starts
              ? "          Only the key situations have either. Give --disturbances 1 for all.\n"
              : "")
      << "          Each counts against both bounds. A disturbed run has no slow answer.\n"
      << "          First round: every answer, at once, slow, late, twice or never.\n"
      << "          Second round and later calls: success or failure.\n"
      << "Explored  " << verification.states << " states, " << verification.transitions
      << " transitions, " << verification.rows_taken.size() << " of " << rows_in_all_tables()
      << " table rows\n\n";
  for_each_property<Property>([&](std::string_view name, Property property) {
    out << name << "  " << padded(result_of(property, report), 11) << statement_of(property)
        << '\n';
  });
  out << "S3 and S4 are about numbers, not order. Property tests hold them.\n\n";
  if (!report.times || verification.counterexample) return;
  out << "Longest time from the dial until a route starts, if nothing rings:\n";
  for_each_start_time(*report.times, [&](std::string_view name, std::optional<Duration> time) {
    out << "  " << padded(name, 19) << (time ? concat(time->count(), " ms") : "never") << '\n';
  });
  out << '\n';
}

std::string time_to_help(const Outcomes& outcomes, const Percentile& percentile) {
  const auto time = outcomes.time_to_help(percentile.percent);
  return time ? concat(time->count(), " ms") : "never";
}

void print_outcomes(std::ostream& out, const VerifyReport& report) {
  const Outcomes& outcomes = report.outcomes;
  for_each_property<OutcomeProperty>([&](std::string_view name, OutcomeProperty property) {
    const Outcomes::Tally tally = report.total_of(property);
    out << name << "  " << padded(result_of(property, report), 11) << statement_of(property) << '\n'
        << padded("", 15) << tally.violations << " of " << tally.worlds << " calls lost\n";
  });
  const std::size_t worlds = outcomes.of(OutcomeProperty::steady).worlds;
  if (worlds == 0) return;
  out << "\nTime to help in " << worlds << " harsh worlds in which some route works:\n";
  for (const Percentile& percentile : percentiles)
    out << "  " << padded(percentile.label, 19) << time_to_help(outcomes, percentile) << '\n';
  for (const Outcomes& more : report.more_accesses) {
    const std::size_t count = more.of(OutcomeProperty::steady).worlds;
    if (count == 0) continue;
    out << "In " << count << ' ' << padded(concat(name_of(more.kind), " worlds:"), 18);
    for (const Percentile& percentile : percentiles)
      out << (&percentile == percentiles.data() ? " " : ", ") << percentile.label << ' '
          << time_to_help(more, percentile);
    out << '\n';
  }
}

}  // namespace

std::optional<OutcomeProperty> VerifyReport::violated_outcome() const {
  std::optional<OutcomeProperty> first;
  for_each_property<OutcomeProperty>([&](std::string_view /*name*/, OutcomeProperty property) {
    if (!first && total_of(property).violations != 0) first = property;
  });
  return first;
}

Outcomes::Tally VerifyReport::total_of(OutcomeProperty property) const {
  Outcomes::Tally total = outcomes.of(property);
  for (const Outcomes& more : more_accesses) {
    const Outcomes::Tally& tally = more.of(property);
    if (total.violations == 0) total.scenario = tally.scenario;
    total.worlds += tally.worlds;
    total.violations += tally.violations;
  }
  return total;
}

bool VerifyReport::has_played_all_worlds() const {
  return outcomes.is_complete && std::all_of(more_accesses.begin(), more_accesses.end(),
                                             [](const Outcomes& more) { return more.is_complete; });
}

void write_verify_report(JsonWriter& json, const VerifyReport& report) {
  const Verification& verification = report.verification;
  json.key("complete").boolean(report.is_complete());
  json.key("starts").number(verification.starts);
  json.key("starts_explored").number(verification.starts_explored);
  json.key("disturbances").number(report.bounds.disturbances);
  json.key("cells").number(report.bounds.cells_found);
  json.key("every_start").boolean(report.bounds.scope == Bounds::Scope::every_start);
  json.key("states").number(verification.states);
  json.key("transitions").number(verification.transitions);
  json.key("rows_taken").number(verification.rows_taken.size());
  json.key("rows").number(rows_in_all_tables());
  json.key("properties").begin_object();
  const auto write_result = [&](std::string_view name, auto property) {
    json.key(name).text(result_of(property, report));
  };
  for_each_property<Property>(write_result);
  for_each_property<OutcomeProperty>(write_result);
  json.end_object();
  json.key("worst_ms").begin_object();
  for_each_start_time(report.times.value_or(WorstTimes()),
                      [&](std::string_view name, std::optional<Duration> time) {
                        if (time) json.key(name).number(time->count());
                      });
  json.end_object();
  write_outcomes(json, report);
  if (verification.counterexample) {
    write_finding(json, *verification.counterexample, report.saved_as);
  } else if (const auto property = report.violated_outcome()) {
    json.key("violation").begin_object();
    json.key("property").text(name_of(*property));
    json.key("what").text("the caller gets no help");
    json.key("scenario").text(report.saved_as);
    json.end_object();
  }
}

void print_verify_report(std::ostream& out, const VerifyReport& report) {
  const Verification& verification = report.verification;
  print_orders(out, report);
  print_outcomes(out, report);
  if (verification.counterexample) {
    out << '\n';
    return print_finding(out, *verification.counterexample, report.saved_as);
  }
  if (!report.saved_as.empty()) {
    out << "See " << (report.has_violation() ? "a lost call" : "the worst")
        << " with: mayday replay " << printable(report.saved_as) << '\n';
  }
  if (report.is_complete()) return;
  out << "\nStopped at the time limit, after " << report.outcomes.of(OutcomeProperty::steady).worlds
      << " worlds and " << verification.starts_explored << " of " << verification.starts
      << " starting situations.\nRaise --time-limit, or lower --disturbances, to decide the "
         "rest.\n";
}

}  // namespace mayday::tools
