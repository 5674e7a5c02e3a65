#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mayday/core/names.hpp"
#include "replay/timeline.hpp"

/// A timeline as the lanes and arrows of a ladder diagram, apart from any way of drawing it.
namespace mayday::tools {

/// From left to right.
enum class Lane : std::uint8_t { user, engine, radio, wlan, ims };
constexpr auto names_of(Lane) { return name_list("user", "engine", "radio", "wlan", "ims"); }
inline constexpr auto lane_titles = name_list("User", "Engine", "Radio network", "WLAN", "IMS");

enum class RungKind : std::uint8_t {
  signal,    ///< A request or a notice of the engine, or what the user or the far end does.
  fact,      ///< What the host reports of the handset or its surroundings.
  result,    ///< The answer to a request.
  refusal,   ///< The same, when it is a failure or a SIP status from 300 on.
  decision,  ///< Of the simulated network.
  state,
  warning,
  comment,
  failure  ///< An expectation that was not met.
};
constexpr auto names_of(RungKind) {
  return name_list("signal", "fact", "result", "refusal", "decision", "state", "warning", "comment",
                   "failure");
}

/// One row of a ladder: an arrow between two lanes, a note on one, or a banner across all.
struct Rung {
  bool is_banner() const { return kind == RungKind::comment || kind == RungKind::failure; }
  bool is_arrow() const { return from != to; }

  RungKind kind;
  std::string title;
  std::vector<std::string> details{};
  Lane from = Lane::engine;
  Lane to = Lane::engine;
  std::optional<Rule> rule{};  ///< Left out where the rung before has given it.
  std::optional<Time> time{};  ///< Left out where it has not changed.
};

/// Turns the entries of one timeline, in their order, into rungs.
class Ladder {
 public:
  Rung rung_for(const TimelineEntry& entry);

 private:
  Rung draw(const Restart& restart);
  Rung draw(const OwnedEvent& owned);
  Rung draw(const Action& action);
  static Rung draw(const Comment& comment);
  static Rung draw(const NetworkDecision& decision);
  static Rung draw(const NewState& state);
  static Rung draw(const FailedExpectation& failure);

  Lane source_of(const Event& event) const;
  Lane target_of(const Action& action) const;
  /// The engine's own lane for a request that it never made.
  Lane lane_of(RequestId request) const;

  std::map<RequestId, Lane> requests_;
  std::map<Slot, Lane> ordinary_calls_;  ///< IMS while registered, and otherwise CS.
  Lane latest_call_ = Lane::engine;
  RequestId placed_call_ = RequestId::none;
  Lane latest_link_ = Lane::engine;
  std::optional<Rule> latest_rule_;
  std::optional<Time> latest_time_;
};

}  // namespace mayday::tools
