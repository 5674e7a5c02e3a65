#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "mayday/core/names.hpp"
#include "mayday/core/time.hpp"
#include "mayday/explain/rule.hpp"

/// What can be seen of the simulated network from outside, and so be expected of it.
namespace mayday::tools::simulated {

enum class Element : std::uint8_t {
  radio,
  msc,
  mme,
  amf,
  gateway,
  dns,
  epdg,
  twan,
  aaa,
  pdg,
  pcscf,
  psap,
  n3iwf,
  smsc,
  receiver
};
constexpr auto names_of(Element) {
  return name_list("radio", "MSC", "MME", "AMF", "gateway", "DNS", "ePDG", "TWAN", "AAA", "PDG",
                   "P-CSCF", "PSAP", "N3IWF", "SMSC", "receiver");
}

/// What the network keeps for the handset until it is released.
enum class Resource : std::uint8_t { attachment, bearer, tunnel, call };
constexpr auto names_of(Resource) { return name_list("attachment", "bearer", "tunnel", "call"); }

using Resources = std::vector<Resource>;

/// A decision that a step expects, matched on the members that it has.
struct DecisionPattern {
  std::optional<Element> element;
  std::string outcome;  ///< A part of it.
  std::optional<Rule> rule;
};

struct ExpectedOutcome {
  std::optional<bool> connected;
  std::optional<Duration> within;
  std::optional<Resources> left_open;  ///< In any order.
};

/// "nothing left open", or "tunnel, call left open"
std::string left_open_text(const Resources& resources);

}  // namespace mayday::tools::simulated
