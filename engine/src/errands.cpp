#include "errands.hpp"

namespace mayday::detail {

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
