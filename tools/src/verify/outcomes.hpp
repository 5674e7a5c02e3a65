#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "verify/subject.hpp"
#include "verify/time_limit.hpp"

/// Whether the caller gets help, and how soon, in worlds that the simulated network plays.
namespace mayday::tools {

enum class OutcomeProperty : std::uint8_t { steady, addition, gap, healing };
constexpr auto names_of(OutcomeProperty) { return name_list("O1", "O2", "O3", "O4"); }

constexpr std::string_view statement_of(OutcomeProperty property) {
  return name_list(
      "If a route works, however slowly within the bounds, the call connects",
      "Another route, P-CSCF, address or SIM never loses a call",
      "A short gap in coverage changes no outcome",
      "When the only route heals, the call connects within 60 s")[static_cast<std::size_t>(
      property)];
}

/// In the last three, the device has an N3IWF beside its ePDG, is a unit in eCall-only mode, or has
/// its home network by satellite.
enum class WorldKind : std::uint8_t { usual, n3iwf, ecall_only, satellite };
constexpr auto names_of(WorldKind) {
  return name_list("usual", "n3iwf", "ecall_only", "satellite");
}

struct WorldChoice {
  std::size_t count = 3000;
  std::uint64_t seed = 1;
  WorldKind kind = WorldKind::usual;
};

struct Outcomes {
  struct Tally {
    std::size_t worlds = 0;
    std::size_t violations = 0;
    std::string scenario{};  ///< The first violation. It fails in `mayday replay`.
  };

  Tally& of(OutcomeProperty property) { return tallies.at(static_cast<std::size_t>(property)); }
  const Tally& of(OutcomeProperty property) const {
    return tallies.at(static_cast<std::size_t>(property));
  }
  /// Nullopt if that share of the calls includes one that was lost.
  std::optional<Duration> time_to_help(unsigned percentile) const;

  std::array<Tally, 4> tallies;
  std::vector<Duration> times;  ///< From the first dial in each steady world that connects, sorted.
  std::string slowest_scenario;
  bool is_complete = true;
  WorldKind kind = WorldKind::usual;
};

/// The same policy and choice give the same worlds on any machine. Each call gets its own copy of
/// `wrapper`.
Outcomes check_outcomes(const Policy& policy, WorldChoice choice, TimeLimit limit = {},
                        const Wrapper& wrapper = {});

/// Each kind of world but the usual one, in a tenth as many worlds.
std::vector<Outcomes> check_more_accesses(const Policy& policy, WorldChoice choice,
                                          TimeLimit limit);

}  // namespace mayday::tools
