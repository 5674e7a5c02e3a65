#include "formats/owned_event.hpp"

#include <string>

#include "formats/words.hpp"

namespace mayday::tools {
namespace {

/// Points every view in `value` at a copy in `storage`.
template <class T>
void move_into(Storage& storage, T& value) {
  if constexpr (std::is_same_v<T, std::string_view>) {
    value = value.empty() ? std::string_view() : storage.keep(std::string(value));
  } else if constexpr (std::is_same_v<T, const OperatorPolicy*>) {
    if (value != nullptr) value = &storage.keep(*value);
  } else if constexpr (std::is_same_v<T, CivicPart>) {
    move_into(storage, value.name);
    move_into(storage, value.value);
  } else if constexpr (is_span<T>) {
    std::vector<typename T::value_type> entries(value.begin(), value.end());
    for (auto& entry : entries) move_into(storage, entry);
    value = value.empty() ? T() : T(storage.keep(std::move(entries)));
  } else if constexpr (detail::is_optional<T>) {
    if (value) move_into(storage, *value);
  } else if constexpr (is_word<T>) {
    Vocabulary<T>::members(
        value, [&](std::string_view /*name*/, auto& member) { move_into(storage, member); });
  }
}

/// Calls visit(id) if the event is a result.
template <class SomeEvent, class Visit>
void with_request_id(SomeEvent& event, const Visit& visit) {
  std::visit(
      [&](auto& word) {
        if constexpr (detail::role_of<std::decay_t<decltype(word)>> == detail::Role::result)
          visit(word.id);
      },
      event);
}

}  // namespace

OwnedEvent::OwnedEvent(const Event& event) : event_(event) {
  std::visit([&](auto& word) { move_into(storage_, word); }, event_);
}

OwnedEvent OwnedEvent::answering(RequestId request) const {
  OwnedEvent copy = *this;
  copy.event_ = tools::answering(event_, request);
  return copy;
}

Event answering(Event event, RequestId request) {
  with_request_id(event, [&](RequestId& id) { id = request; });
  return event;
}

std::optional<RequestId> answered_request(const Event& event) {
  std::optional<RequestId> request;
  with_request_id(event, [&](RequestId id) { request = id; });
  return request;
}

}  // namespace mayday::tools
