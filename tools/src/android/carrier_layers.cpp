#include "android/carrier_layers.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "input/documents.hpp"
#include "input/limits.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

constexpr std::string_view parents_setting = "ims.parent_carrier_ids_int_array";
/// It holds settings of the IMS stack, which go over those beside it.
constexpr std::string_view stack_bundle = "apims.carrier_config_bundle";

struct CarrierFile {
  enum class Use : std::uint8_t { unused, being_laid, laid };

  const Document* document;
  CarrierSim named;
  std::vector<CarrierBlock> blocks;
  Use use = Use::unused;
  std::optional<CarrierSettings> own{};  ///< Of the blocks that apply, once they are chosen.
};

void lay_block(const CarrierBlock& block, CarrierSettings& settings) {
  for (const CarrierSetting& setting : block.settings) {
    if (setting.name != stack_bundle) settings.insert_or_assign(setting.name, setting);
  }
  for (const CarrierSetting& bundle : block.settings) {
    if (bundle.name != stack_bundle || bundle.kind != CarrierSetting::Kind::bundle) continue;
    for (const CarrierSetting& setting : bundle.items)
      settings.insert_or_assign(setting.name, setting);
  }
}

std::string filters_text(const CarrierBlock& block) {
  std::vector<std::string> parts;
  parts.reserve(block.filters.size());
  for (const auto& [name, value] : block.filters) parts.push_back(concat(name, "=\"", value, '"'));
  return joined(parts, " ");
}

bool has_one_audience(const std::vector<CarrierBlock>& blocks) {
  return std::all_of(blocks.begin(), blocks.end(), [&](const CarrierBlock& block) {
    return block.filters == blocks.front().filters;
  });
}

class CarrierStack {
 public:
  CarrierStack(std::list<Document>& documents, const CarrierSim& sim,
               const ParentFinder& find_parent)
      : documents_(documents), sim_(sim), find_parent_(find_parent) {}

  Parsed<CarrierLayers> lay_all() && {
    std::vector<CarrierFile*> wanted;
    for (const Document& document : documents_) {
      CarrierFile* file = parse(document);
      if (file != nullptr && (documents_.size() == 1 || is_file_for(file->named, sim_)))
        wanted.push_back(file);
    }
    if (!faults_.empty()) return faults_;
    if (wanted.empty()) return refusal("FILE", "every file is named for another carrier");

    std::set<std::string> carriers;
    for (CarrierFile* file : without_parents(wanted)) {
      if (file->named.carrier_id) carriers.insert(concat(*file->named.carrier_id));
      if (file->named.plmn && !sim_.plmn && !sim_.imsi)
        carriers.insert(concat(file->named.plmn->text()));
      lay(*file, 0);
    }
    if (carriers.size() > 1) {
      layers_.notes.push_back(
          {"FILE",
           {},
           {},
           concat("the files of ", carriers.size(),
                  " carriers are laid over each other; choose one with --carrier-id")});
    }
    if (!faults_.empty()) return faults_;
    return std::move(layers_);
  }

 private:
  CarrierFile* parse(const Document& document) {
    Parsed<std::vector<CarrierBlock>> blocks = parse_carrier_xml(document);
    if (!blocks) return refuse(blocks.error());
    return &files_.emplace_back(
        CarrierFile{&document, sim_named_by(document.name), std::move(*blocks)});
  }

  CarrierFile* refuse(const InputFaults& faults) {
    faults_.insert(faults_.end(), faults.begin(), faults.end());
    return nullptr;
  }

  /// A parent goes under its child, wherever it stands among the files.
  std::vector<CarrierFile*> without_parents(const std::vector<CarrierFile*>& files) {
    std::set<long long> parents;
    for (CarrierFile* file : files) {
      for (const CarrierSetting& id : parents_of(*file)) parents.insert(id.number);
    }
    std::vector<CarrierFile*> rest;
    std::copy_if(files.begin(), files.end(), std::back_inserter(rest),
                 [&](const CarrierFile* file) {
                   return !file->named.carrier_id || parents.count(*file->named.carrier_id) == 0;
                 });
    return rest.empty() ? files : rest;
  }

  void lay(CarrierFile& file, std::size_t depth) {
    if (file.use != CarrierFile::Use::unused) return;
    file.use = CarrierFile::Use::being_laid;
    for (const CarrierSetting& id : parents_of(file)) {
      CarrierFile* parent = parent_for(id, file);
      if (parent == nullptr) {
        layers_.notes.push_back(id.note(
            concat("the settings of parent ", id.number,
                   " are missing; give its file, carrier_config_carrierid_", id.number, "_*.xml")));
      } else if (parent->use == CarrierFile::Use::being_laid) {
        layers_.notes.push_back(
            id.note(concat("parent ", id.number, " leads back to this file; left out")));
      } else if (depth == limits::nesting) {
        refuse({id.note(concat("parents are nested deeper than the limit of ", limits::nesting))});
      } else {
        lay(*parent, depth + 1);
      }
    }
    for (const auto& [name, setting] : settings_of(file)) {
      if (name != parents_setting) layers_.settings.insert_or_assign(name, setting);
    }
    layers_.files.push_back(file.document->name);
    file.use = CarrierFile::Use::laid;
  }

  const std::vector<CarrierSetting>& parents_of(CarrierFile& file) {
    static const std::vector<CarrierSetting> none;
    const CarrierSettings& settings = settings_of(file);
    const auto found = settings.find(parents_setting);
    if (found == settings.end()) return none;
    if (found->second.kind == CarrierSetting::Kind::numbers) return found->second.items;
    if (faults_.empty()) refuse({found->second.note("expected <int-array>")});
    return none;
  }

  CarrierFile* parent_for(const CarrierSetting& id, const CarrierFile& child) {
    if (id.number < 0 || id.number > UINT32_MAX) return nullptr;
    const auto carrier_id = static_cast<std::uint32_t>(id.number);
    for (CarrierFile& file : files_) {
      if (file.named.carrier_id == carrier_id) return &file;
    }
    std::optional<Parsed<Document>> found = find_parent_(child.document->name, carrier_id);
    if (!found) return nullptr;
    return *found ? parse(documents_.emplace_back(std::move(**found))) : refuse(found->error());
  }

  const CarrierSettings& settings_of(CarrierFile& file) {
    if (file.own) return *file.own;
    CarrierSettings& settings = file.own.emplace();
    const std::vector<const CarrierBlock*> blocks = blocks_for_sim(file);
    for (const CarrierBlock* block : blocks) lay_block(*block, settings);
    if (blocks.empty())
      layers_.notes.push_back({file.document->name, {}, {}, "none of its blocks applies"});
    return settings;
  }

  std::vector<const CarrierBlock*> blocks_for_sim(const CarrierFile& file) {
    const auto note = [&](const CarrierBlock& block, std::string text) {
      layers_.notes.push_back({file.document->name, block.position, {}, std::move(text)});
    };
    CarrierSim sim = sim_;
    if (file.named.carrier_id) sim.carrier_id = file.named.carrier_id;
    if (!sim.plmn && !sim.imsi) sim.plmn = file.named.plmn;
    const bool takes_all = sim_.is_unknown() && has_one_audience(file.blocks);

    std::vector<const CarrierBlock*> taken;
    std::vector<const CarrierBlock*> undecided;
    for (const CarrierBlock& block : file.blocks) {
      FilterVerdict verdict = FilterVerdict::passes;
      for (const CarrierFilter& filter : block.filters)
        verdict = std::max(verdict, judge_filter(filter, sim));
      if (verdict == FilterVerdict::unknown) undecided.push_back(&block);
      if (verdict == FilterVerdict::passes || takes_all) taken.push_back(&block);
      if (verdict == FilterVerdict::unreadable)
        note(block, concat("left out: a pattern of ", filters_text(block), " cannot be read"));
    }
    if (undecided.empty()) return taken;
    const CarrierBlock& first = *undecided.front();
    note(first,
         takes_all
             ? concat("taken to be meant: the whole file is for ", filters_text(first))
             : concat("the block for ", filters_text(first), " is left out (", undecided.size(),
                      " in all), since the options do not say whether it applies; see --help"));
    return taken;
  }

  std::list<Document>& documents_;
  const CarrierSim& sim_;
  const ParentFinder& find_parent_;
  std::list<CarrierFile> files_;
  CarrierLayers layers_;
  InputFaults faults_;
};

}  // namespace

std::optional<Parsed<Document>> find_parent_beside(const std::string& child,
                                                   std::uint32_t carrier_id) {
  namespace fs = std::filesystem;
  if (child == standard_input_name) return std::nullopt;
  const fs::path folder = fs::path(child).parent_path();
  std::set<fs::path> candidates;
  std::error_code unlisted;  // Then the parent is missing, which is noted.
  for (const fs::directory_entry& entry :
       fs::directory_iterator(folder.empty() ? "." : folder, unlisted)) {
    const fs::path name = entry.path().filename();
    if (name.extension() == ".xml" && sim_named_by(name.string()).carrier_id == carrier_id)
      candidates.insert(folder / name);
  }
  if (candidates.empty()) return std::nullopt;
  return read_file(candidates.begin()->string());
}

Parsed<CarrierLayers> lay_carrier_files(std::list<Document>& documents, const CarrierSim& sim,
                                        const ParentFinder& find_parent) {
  return CarrierStack(documents, sim, find_parent).lay_all();
}

}  // namespace mayday::tools
