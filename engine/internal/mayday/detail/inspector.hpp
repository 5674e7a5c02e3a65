#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "mayday/engine.hpp"

/// A look inside the engine, for the verifier, the state chart and the recorder.
namespace mayday::detail {

/// Names one row of one transition table.
enum class RowId : std::uint64_t {};
using RowLog = std::vector<RowId>;

struct ChartRow {
  RowId id;
  std::string from;
  std::string signal;
  std::string guard;   ///< Empty if it has none.
  std::string action;  ///< Likewise.
  std::string to;      ///< Empty if the state is not left.
};

struct ChartState {
  enum class Kind : std::uint8_t { waiting, choice, exit, machine };
  std::string name;
  Kind kind;
  std::string raises;  ///< The signal with which an exit leaves its machine.
};

/// One transition table. The first state is the initial one, and the first row that fits is taken.
struct ChartMachine {
  std::string name;
  std::vector<ChartState> states;
  std::vector<ChartRow> rows;
};

struct Situation;

/// The latest ids that an engine has given out. Incoming calls have a range of their own, so that
/// they shift the id of no request.
struct LastIds {
  RequestId request = RequestId::none;
  RequestId incoming_call = RequestId::none;
};

/// All that an engine holds beside its policy, when no call has any more effect on it.
struct Rest {
  const Situation* facts;
  LastIds last_ids;
  Time clock;        ///< The host's latest reading.
  Time engine_time;  ///< The same moment on the clock by which the facts are dated.
  std::array<const OperatorPolicy*, 2> sim_policies;
};

struct [[gnu::visibility("default")]] Inspector {
  /// Read from the transition tables themselves, each parent before its sub-machines.
  static std::vector<ChartMachine> chart();

  /// Engine::handle(), which also appends each row that it takes to `log`.
  static Actions handle(Engine & engine, const Event& event, Time now, RowLog& log);

  /// Or what keeps the engine from being at rest from `now` on.
  static Result<Rest> rest(const Engine& engine, Time now);
  /// Whether the engine would ignore the response, because its CSeq names another method.
  static bool passes_over(const Engine& engine, const event::SipResponse& response);
  /// Makes a new engine go on numbering from these ids.
  static void continue_after(Engine & engine, LastIds last_ids);

  /// Equal for engines with one policy that will act alike from `now` on, apart from their ids and
  /// from which round is the last. It leaves out the number lists, the text of identities, the
  /// cancelled requests, and which routes a call that was given up has tried.
  /// `changes_left` is how often a WLAN may yet come or go.
  static std::uint64_t digest(const Engine& engine, unsigned changes_left);
};

}  // namespace mayday::detail
