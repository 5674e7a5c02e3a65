#include "android/carrier_translation.hpp"

#include "input/limits.hpp"
#include "mayday/core/ascii.hpp"
#include "policy/keys.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

struct TypeSuffix {
  std::string_view suffix;
  CarrierSetting::Kind kind;
  std::string_view element;
};
constexpr TypeSuffix type_suffixes[] = {
    {"_bool", CarrierSetting::Kind::flag, "<boolean>"},
    {"_int", CarrierSetting::Kind::number, "<int>"},
    {"_int_array", CarrierSetting::Kind::numbers, "<int-array>"},
    {"_string_array", CarrierSetting::Kind::texts, "<string-array>"}};

bool is_about_emergencies(std::string_view name) {
  const auto words = name_list("emergency", "e911", "ecbm", "_ecall", "_ecm_");
  return std::any_of(words.begin(), words.end(), [name](std::string_view word) {
    return name.find(word) != std::string_view::npos;
  });
}

}  // namespace

const CarrierSetting* CarrierTranslation::take(std::string_view name) {
  const auto found = settings_.find(name);
  if (found == settings_.end()) return nullptr;
  const CarrierSetting& setting = found->second;
  taken_.insert(&setting);
  for (const auto& [suffix, kind, element] : type_suffixes) {
    if (name.substr(name.size() - std::min(name.size(), suffix.size())) != suffix ||
        kind == setting.kind)
      continue;
    faults.push_back(setting.note(concat("expected ", element)));
    return nullptr;
  }
  if (setting.items.size() <= limits::list_entries) return &setting;
  faults.push_back(setting.note(concat("has more items than the limit of ", limits::list_entries)));
  return nullptr;
}

const CarrierSetting* CarrierTranslation::emergency(std::string_view name) {
  return take(concat("imsemergency.", name));
}

CarrierTranslation::NamedKey CarrierTranslation::name_key(const void* member) {
  NamedKey found;
  detail::for_each_key(given.policy, [&](const detail::PolicyKey& key, const auto& each,
                                         const auto& /*preset*/, auto... range) {
    if (&each == member) found = {key.name, Duration(range.least)..., Duration(range.most)...};
  });
  add_once(given.named_keys, concat(found.name));
  return found;
}

void CarrierTranslation::copy_flag(std::string_view name, bool Policy::*member) {
  if (const CarrierSetting* flag = take(name)) key(member) = flag->number != 0;
}

void CarrierTranslation::set_timer(Duration Policy::*member, const CarrierSetting& source,
                                   long long milliseconds) {
  const NamedKey timer = name_key(&(given.policy.*member));
  const Duration value = given.policy.*member =
                             std::clamp(Duration(milliseconds), timer.least, timer.most);
  if (value.count() != milliseconds) {
    note(source,
         concat(timer.name, " cannot be ", milliseconds, ", and is set to ", value.count()));
  }
  for (const PolicyFault& warning : policy_warnings(given.policy)) {
    if (warning.key == timer.name) note(source, concat(warning.key, ' ', warning.problem));
  }
}

void CarrierTranslation::set_longest(Duration Policy::*member, const CarrierSetting& source) {
  const NamedKey timer = name_key(&(given.policy.*member));
  note(source, concat(timer.name, " cannot be switched off, and is set to its most"));
  set_timer(member, source, timer.most.count());
}

void CarrierTranslation::note(const CarrierSetting& setting, std::string text) {
  if (notes.size() < limits::faults) notes.push_back(setting.note(std::move(text)));
}

void CarrierTranslation::leave_out(const CarrierSetting& setting, std::string_view why) {
  note(setting, concat("not carried over: ", why));
}

void CarrierTranslation::note_untaken(const CarrierSetting& setting, std::size_t& others) {
  if (is_about_emergencies(setting.name)) return leave_out(setting, "no policy key does this");
  ++others;
  if (setting.kind != Kind::bundle) return;
  for (const CarrierSetting& inner : setting.items) {
    if (is_about_emergencies(inner.name)) leave_out(inner, concat("it is inside ", setting.name));
  }
}

void CarrierTranslation::note_the_rest(const std::string& top_file) {
  std::size_t others = 0;
  for (const auto& [name, setting] : settings_) {
    if (taken_.count(&setting) == 0) note_untaken(setting, others);
  }
  if (others == 0) return;
  notes.push_back({top_file,
                   {},
                   {},
                   concat("not carried over (", others,
                          " in all): the settings that are not about emergency calls")});
}

std::vector<std::string_view> fields_of(std::string_view text, char separator) {
  std::vector<std::string_view> fields;
  for (std::size_t from = 0, to = 0; to != std::string_view::npos; from = to + 1) {
    to = text.find(separator, from);
    fields.push_back(ascii::trimmed(text.substr(from, to - from)));
  }
  return fields;
}

}  // namespace mayday::tools
