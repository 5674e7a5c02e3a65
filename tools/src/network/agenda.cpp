#include "agenda.hpp"

#include <algorithm>
#include <iterator>

namespace mayday::tools::simulated {

template <class Predicate>
void Agenda::withdraw(RequestId request, Predicate applies) {
  for (auto entry = items_.begin(); entry != items_.end();) {
    const bool goes = entry->second.request == request && applies(entry->second.kind);
    entry = goes ? items_.erase(entry) : std::next(entry);
  }
}

void Agenda::add_first(Time due, Item item) {
  items_.emplace_hint(items_.lower_bound(due), due, std::move(item));
}

std::optional<Time> Agenda::next_due() const {
  return items_.empty() ? std::nullopt : std::optional(items_.begin()->first);
}

bool Agenda::has_answers() const {
  return std::any_of(items_.begin(), items_.end(),
                     [](const auto& entry) { return entry.second.kind != Item::Kind::loss; });
}

Responder::Output Agenda::take_next() {
  Item item = std::move(items_.extract(items_.begin()).mapped());
  if (item.opens) holdings_.emplace(item.request, *item.opens);
  if (item.opens && item.opens->takes_over_calls) move_calls(item.opens->path);
  const auto* event = std::get_if<OwnedEvent>(&item.output);
  if (event != nullptr && std::holds_alternative<event::CallMoved>(event->get())) move_calls({});
  if (item.closes != RequestId::none) close(item.closes);
  return std::move(item.output);
}

void Agenda::move_calls(const Path& path) {
  for (auto entry = items_.begin(); entry != items_.end();) {
    entry = entry->second.is_of_link ? items_.erase(entry) : std::next(entry);
  }
  if (path.lifetime.ends == Time::max()) return;
  for (const auto& [id, holding] : holdings_) {
    if (holding.resource != Resource::call) continue;
    add(path.lifetime.ends + media_timeout,
        {id, Item::Kind::loss, OwnedEvent(event::BearerLost{id}), std::nullopt, id, true});
  }
}

void Agenda::cancel(RequestId request) {
  withdraw(request, [](Item::Kind kind) { return kind == Item::Kind::answer; });
  const auto holding = holdings_.find(request);
  if (holding != holdings_.end() && holding->second.resource != Resource::call) return;
  holdings_.erase(request);
  const bool opens_late = std::any_of(items_.begin(), items_.end(), [&](const auto& entry) {
    return entry.second.request == request && entry.second.opens;
  });
  if (!opens_late) withdraw(request, [](Item::Kind kind) { return kind == Item::Kind::loss; });
}

void Agenda::close(RequestId opened_by) {
  holdings_.erase(opened_by);
  withdraw(opened_by, [](Item::Kind /*kind*/) { return true; });
}

void Agenda::close_all(const Resources& kinds) {
  for (auto entry = holdings_.begin(); entry != holdings_.end();) {
    const auto [opened_by, holding] = *entry++;
    if (std::count(kinds.begin(), kinds.end(), holding.resource) != 0) close(opened_by);
  }
}

std::optional<Path> Agenda::link(RequestId opened_by) const {
  const auto found = holdings_.find(opened_by);
  return found == holdings_.end() ? std::nullopt : std::optional(found->second.path);
}

bool Agenda::has_call() const {
  return std::any_of(holdings_.begin(), holdings_.end(),
                     [](const auto& entry) { return entry.second.resource == Resource::call; });
}

Resources Agenda::held() const {
  Resources resources;
  for (const auto& [opened_by, holding] : holdings_) resources.push_back(holding.resource);
  return resources;
}

}  // namespace mayday::tools::simulated
