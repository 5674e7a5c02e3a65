#include "android/carrier_import.hpp"

#include <filesystem>
#include <tuple>

#include "text/text.hpp"

namespace mayday::tools {
namespace {

/// In the order of the files and their lines, with what concerns a whole file last.
void sort_notes(InputFaults& notes, const std::vector<std::string>& files) {
  const auto place = [&](const InputFault& note) {
    const auto file = std::find(files.begin(), files.end(), note.file) - files.begin();
    return std::make_tuple(file, note.position.line == 0, note.position.line, note.position.column,
                           std::cref(note.problem));
  };
  std::sort(notes.begin(), notes.end(),
            [&](const InputFault& a, const InputFault& b) { return place(a) < place(b); });
  const auto is_repeat = [](const InputFault& a, const InputFault& b) {
    return to_text(a) == to_text(b);
  };
  notes.erase(std::unique(notes.begin(), notes.end(), is_repeat), notes.end());
}

std::string description_of(const std::vector<std::string>& files) {
  std::vector<std::string> names;
  names.reserve(files.size());
  for (const std::string& file : files)
    names.push_back(std::filesystem::path(file).filename().string());
  return printable("From Android's carrier configuration: " + joined(names, ", "));
}

}  // namespace

Parsed<CarrierImport> import_carrier(std::list<Document> documents, const CarrierRequest& request) {
  Parsed<CarrierLayers> layers = lay_carrier_files(documents, request.sim, request.find_parent);
  if (!layers) return layers.error();
  const std::string& top_file = layers->files.back();

  CarrierTranslation translation(layers->settings);
  carry_numbers(translation);
  carry_routes(translation);
  carry_session(translation);
  carry_remedies(translation, request.final_refusals);
  carry_timers(translation);
  translation.note_the_rest(top_file);
  for (const PolicyFault& fault : validate(translation.given.policy)) {
    translation.faults.push_back({top_file, {}, fault.key, fault.problem});
  }
  if (!translation.faults.empty()) return translation.faults;

  InputFaults& notes = layers->notes;
  notes.insert(notes.end(), translation.notes.begin(), translation.notes.end());
  sort_notes(notes, layers->files);
  return CarrierImport{std::move(translation.given), description_of(layers->files),
                       std::move(notes)};
}

}  // namespace mayday::tools
