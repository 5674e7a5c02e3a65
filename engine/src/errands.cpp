#include "errands.hpp"

#include <algorithm>

namespace mayday::detail {
namespace {

template <class Predicate>
const Wait* first_errand(const Progress& progress, const Predicate& is_it) {
  const auto& errands = progress.errands;
  const Wait* found = std::find_if(errands.begin(), errands.end(), is_it);
  return found != errands.end() ? found : nullptr;
}

}  // namespace

const Wait* find_errand(RequestId id, const Progress& progress) {
  return first_errand(progress, [id](const Wait& errand) { return errand.request.id == id; });
}

const Wait* find_errand(Yield yield, const Progress& progress) {
  return first_errand(progress, [=](const Wait& errand) { return errand.request.yield == yield; });
}

const Wait* most_urgent_errand(const Progress& progress) {
  const auto& errands = progress.errands;
  const auto is_sooner = [](const Wait& a, const Wait& b) { return a.deadline < b.deadline; };
  return errands.empty() ? nullptr : std::min_element(errands.begin(), errands.end(), is_sooner);
}

Request take_errand(const Wait& errand, Progress& progress) {
  const Request request = errand.request;
  progress.errands.erase(&errand);
  return request;
}

void ask_for_radio(Step& step) {
  Progress& progress = step.progress;
  if (const Wait* earlier = find_errand(Yield::radio, progress)) take_errand(*earlier, progress);
  if (progress.call) step.call().has_asked_for_radio = true;
  Wait errand = step.issue(Slot::first, Rule::radio_needed, action::RadioOn{},
                           {Yield::radio, {}, Rule::radio_needed});
  errand.deadline = never;
  progress.errands.push_back(errand);
}

}  // namespace mayday::detail
