#pragma once

#include "input/storage.hpp"
#include "mayday/events.hpp"

namespace mayday::tools {

/// An event with the text and bytes that it points to. Copies share them.
class OwnedEvent {
 public:
  /// A tick.
  OwnedEvent() = default;
  /// Copies whatever `event` borrows.
  explicit OwnedEvent(const Event& event);

  const Event& get() const { return event_; }

  /// The same result, for another request. An event that is no result stays as it is.
  OwnedEvent answering(RequestId request) const;

 private:
  Event event_;
  Storage storage_;
};

/// OwnedEvent::answering(), for an event that only borrows.
Event answering(Event event, RequestId request);

/// The request that a result answers. Nullopt for any other event.
std::optional<RequestId> answered_request(const Event& event);

}  // namespace mayday::tools
