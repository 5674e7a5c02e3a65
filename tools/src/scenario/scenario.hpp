#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "formats/lines.hpp"
#include "formats/pattern.hpp"
#include "network/description.hpp"
#include "network/observations.hpp"

namespace mayday::tools {

/// Lets virtual time pass, with a tick at each deadline on the way.
struct Wait {
  Duration length;
};

/// What must hold of one step.
struct Expectations {
  std::vector<Pattern> actions;  ///< In this order; others may lie between.
  std::vector<Pattern> forbidden;
  std::optional<std::string> state;                   ///< It, or a state inside it.
  std::optional<std::optional<Time>> deadline;        ///< May expect that there is none.
  std::vector<simulated::DecisionPattern> decisions;  ///< In this order, too.
  simulated::ExpectedOutcome outcome;
};

struct Step {
  std::variant<EventLine, Wait> what;
  std::string comment{};
  Expectations expected{};
  std::size_t line = 0;
};

/// The life of one engine.
struct Session {
  Header header;
  std::shared_ptr<const simulated::Description> network{};  ///< Null: the steps do the answering.
  std::vector<Step> steps{};
  bool check_properties = false;  ///< A violation of one fails the step.
};

struct Scenario {
  std::string file;
  std::string name;  ///< The file's, if it has none of its own.
  std::string description;
  std::vector<Session> sessions;  ///< Only JSON Lines can have more than one.
};

/// One object with "steps", or JSON Lines. The keys of its own policy lie over those of `base`.
Parsed<Scenario> parse_scenario(const Document& document, const Policy& base = Policy());

/// Whether it ends in .json or .jsonl.
bool is_named_as_scenario(const std::string& path);

/// A path that is no folder, or the .json and .jsonl files below a folder, sorted. Folders named
/// policies or fuzz are passed over. A folder that has no scenario is a fault.
Parsed<std::vector<std::string>> scenario_files(const std::string& path);

}  // namespace mayday::tools
