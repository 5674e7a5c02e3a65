#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "formats/owned_event.hpp"
#include "json/reader.hpp"
#include "mayday/core/time.hpp"
#include "mayday/detail/inspector.hpp"
#include "mayday/policy/policy.hpp"

/// Headers and events: what `mayday pipe` reads, and what a scenario is built from.
namespace mayday::tools {

/// How a fresh engine starts.
struct Header {
  std::shared_ptr<const Policy> policy = std::make_shared<const Policy>();  ///< Valid.
  std::optional<OwnedEvent> device{};
  std::string release{};       ///< That made the recording, if it says so.
  detail::LastIds last_ids{};  ///< Issued before the recording began.
};

struct EventLine {
  OwnedEvent event;
  std::optional<Time> t{};
  bool answers_latest = false;      ///< It is a result that was given without an id.
  std::vector<Problem> warnings{};  ///< Of members that have been left out.
};

/// Who wrote an event. A host passes on what its modem and network gave it, and must not lose a
/// whole fact to one malformed PLMN or hex text. An author wants to hear of the slip.
enum class Writer : std::uint8_t { host, author };

/// Both take their own members, and leave the others to the caller.
Header read_header(Members& members, const std::shared_ptr<const Policy>& base);
/// Nullopt, after a fault, if the kind of event is not known, nor so its members.
std::optional<EventLine> read_event(Members& members, Writer writer);

/// Whether an object is meant as a header, and not as an event or a wait.
bool is_header(const JsonValue& object);

using PipeLine = std::variant<Header, EventLine>;

/// The keys of a header's policy lie over those of `base`.
Parsed<PipeLine> parse_pipe_line(const Document& line, const std::shared_ptr<const Policy>& base);

}  // namespace mayday::tools
