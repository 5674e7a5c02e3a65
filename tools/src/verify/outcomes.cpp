#include "verify/outcomes.hpp"

#include <algorithm>

#include "text/text.hpp"
#include "verify/repertoire.hpp"
#include "worlds/call.hpp"
#include "worlds/maker.hpp"

namespace mayday::tools {
namespace {

class OutcomeCheck {
 public:
  OutcomeCheck(const Policy& policy, WorldChoice choice, const Wrapper& wrapper)
      : policy_(policy),
        wrapper_(wrapper),
        maker_(policy, choice.seed, choice.kind),
        changes_(policy, ~choice.seed, choice.kind) {}

  /// A steady world, the same with an addition and with a gap, and a world that heals.
  void check_next_world() {
    if (const auto world = maker_.steady_world()) {
      const worlds::Call call = check(OutcomeProperty::steady, *world);
      if (call.got_help()) {
        note_time(*world, call);
        constexpr Duration into_the_call{3'000};
        check(OutcomeProperty::addition, changes_.with_addition(*world));
        check(OutcomeProperty::gap, changes_.with_gap(*world, *call.connected_at + into_the_call));
      }
    }
    if (const auto world = maker_.healing_world()) check(OutcomeProperty::healing, *world);
  }

  Outcomes finish() {
    std::sort(outcomes_.times.begin(), outcomes_.times.end());
    return std::move(outcomes_);
  }

 private:
  worlds::Call check(OutcomeProperty property, const worlds::World& world) {
    worlds::Call call = worlds::place_call(world, policy_, wrapper_);
    Outcomes::Tally& tally = outcomes_.of(property);
    ++tally.worlds;
    if (!call.got_help() && tally.violations++ == 0) {
      const std::string name = concat(name_of(property), ": ", statement_of(property));
      tally.scenario = worlds::scenario_text(name, world, call, policy_);
    }
    return call;
  }

  void note_time(const worlds::World& world, const worlds::Call& call) {
    outcomes_.times.push_back(*call.connected_at);
    if (*call.connected_at <= slowest_) return;
    slowest_ = *call.connected_at;
    outcomes_.slowest_scenario =
        worlds::scenario_text("The world in which help takes longest", world, call, policy_);
  }

  const Policy& policy_;
  const Wrapper& wrapper_;
  worlds::Maker maker_;
  worlds::Maker changes_;  // Apart, so that what an engine does changes no steady world.
  Duration slowest_{-1};
  Outcomes outcomes_;
};

}  // namespace

std::optional<Duration> Outcomes::time_to_help(unsigned percentile) const {
  // The nearest rank, with each lost call counted as the slowest.
  const std::size_t rank = (of(OutcomeProperty::steady).worlds * percentile + 99) / 100;
  return rank >= 1 && rank <= times.size() ? std::optional(times[rank - 1]) : std::nullopt;
}

Outcomes check_outcomes(const Policy& policy, WorldChoice choice, TimeLimit limit,
                        const Wrapper& wrapper) {
  const Policy played = choice.kind == WorldKind::n3iwf ? with_n3iwf(policy) : policy;
  OutcomeCheck check(played, choice, wrapper);
  std::size_t done = 0;
  for (; done < choice.count && !limit.is_reached(); ++done) check.check_next_world();
  Outcomes outcomes = check.finish();
  outcomes.is_complete = done == choice.count;
  outcomes.kind = choice.kind;
  return outcomes;
}

std::vector<Outcomes> check_more_accesses(const Policy& policy, WorldChoice choice,
                                          TimeLimit limit) {
  std::vector<Outcomes> all;
  for (const WorldKind kind : {WorldKind::n3iwf, WorldKind::ecall_only, WorldKind::satellite})
    all.push_back(check_outcomes(policy, {choice.count / 10, choice.seed, kind}, limit));
  return all;
}

}  // namespace mayday::tools
