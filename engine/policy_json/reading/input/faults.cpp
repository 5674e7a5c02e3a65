#include "input/faults.hpp"

#include <map>
#include <utility>

#include "core/utf8.hpp"
#include "input/limits.hpp"
#include "text/text.hpp"

namespace mayday::tools {

std::string place_of(const InputFault& fault) {
  std::string text = fault.file;
  if (fault.position.line != 0)
    text += concat(':', fault.position.line, ':', fault.position.column);
  if (!fault.path.empty()) text += concat(": ", fault.path);
  return printable(text);
}

std::string to_text(const InputFault& fault) {
  return concat(place_of(fault), ": ", printable(fault.problem));
}

InputFaults refusal(std::string_view file, std::string problem) {
  return {{std::string(file), {}, {}, std::move(problem)}};
}

Position Locator::at(std::size_t offset) {
  while (offset_ < offset && offset_ < text_.size()) {
    const bool bare_return = text_[offset_] == '\r' && text_.substr(offset_ + 1, 1) != "\n";
    if (text_[offset_] == '\n' || bare_return) {
      position_ = {position_.line + 1, 1};
    } else {
      ++position_.column;
    }
    offset_ += detail::first_character(text_.substr(offset_)).bytes.size();
  }
  return position_;
}

void FaultList::add(std::size_t offset, std::string path, std::string problem) {
  if (!full()) noted_.push_back({offset, std::move(path), std::move(problem)});
}

bool FaultList::full() const { return noted_.size() >= limits::faults; }

InputFaults FaultList::located() const {
  std::multimap<std::size_t, const Noted*> in_order;
  for (const Noted& noted : noted_) in_order.emplace(noted.offset, &noted);
  InputFaults faults;
  Locator locator(document_);
  for (const auto& [offset, noted] : in_order) {
    faults.push_back({document_.name, locator.at(offset), noted->path, noted->problem});
  }
  if (full()) {
    faults.push_back({document_.name, {}, {}, concat("stopped after ", limits::faults, " faults")});
  }
  return faults;
}

}  // namespace mayday::tools
