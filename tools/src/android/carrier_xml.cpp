#include "android/carrier_xml.hpp"

#include <algorithm>
#include <charconv>
#include <pugixml.hpp>

#include "input/limits.hpp"
#include "input/suggestions.hpp"
#include "mayday/core/ascii.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

using SettingKind = CarrierSetting::Kind;

/// The elements of a PersistableBundle.
constexpr std::pair<std::string_view, SettingKind> setting_elements[] = {
    {"boolean", SettingKind::flag},        {"int", SettingKind::number},
    {"long", SettingKind::number},         {"string", SettingKind::text},
    {"int-array", SettingKind::numbers},   {"long-array", SettingKind::numbers},
    {"string-array", SettingKind::texts},  {"pbundle_as_map", SettingKind::bundle},
    {"bundle", SettingKind::bundle},       {"double", SettingKind::other},
    {"float", SettingKind::other},         {"double-array", SettingKind::other},
    {"boolean-array", SettingKind::other}, {"null", SettingKind::other}};

class CarrierXmlReader {
 public:
  CarrierXmlReader(const Document& document, FaultList& faults)
      : document_(document), faults_(faults), locator_(document) {}

  std::vector<CarrierBlock> blocks_of(const pugi::xml_node& tree) && {
    for_each_element(tree, [&](const pugi::xml_node& root) {
      if (root.name() != std::string_view("carrier_config_list")) return add_block(root);
      for_each_element(root, [&](const pugi::xml_node& block) { add_block(block); });
    });
    return std::move(blocks_);
  }

 private:
  template <class Visit>
  void for_each_element(const pugi::xml_node& parent, const Visit& visit) {
    for (const pugi::xml_node& child : parent.children()) {
      if (child.type() == pugi::node_element && !faults_.full()) visit(child);
    }
  }

  void add_block(const pugi::xml_node& element) {
    if (element.name() != std::string_view("carrier_config")) {
      return fault(element, concat("expected <carrier_config>, found the element ",
                                   quoted_input(element.name())));
    }
    CarrierBlock block{locator_.at(offset_of(element))};
    for (const pugi::xml_attribute& attribute : element.attributes()) {
      const std::string_view name = attribute.name();
      // Android takes `name` for a comment.
      if (name == "name" || ascii::starts_ignoring_case(name, "xmlns")) continue;
      block.filters.push_back({concat(name), attribute.value()});
    }
    block.settings = settings_in(element, 1);
    blocks_.push_back(std::move(block));
  }

  std::vector<CarrierSetting> settings_in(const pugi::xml_node& parent, std::size_t depth) {
    std::vector<CarrierSetting> settings;
    for_each_element(parent, [&](const pugi::xml_node& element) {
      const std::optional<SettingKind> kind = kind_of(element);
      if (!kind) return;
      const std::string_view name = ascii::trimmed(element.attribute("name").value());
      if (name.empty()) return fault(element, concat('<', element.name(), "> has no name"));
      CarrierSetting setting = value_of(element, concat(name), *kind);
      if (kind == SettingKind::numbers) add_items(setting, element, SettingKind::number);
      if (kind == SettingKind::texts) add_items(setting, element, SettingKind::text);
      if (kind == SettingKind::bundle && depth == limits::nesting) {
        fault(element, concat("bundles are nested deeper than the limit of ", limits::nesting));
      } else if (kind == SettingKind::bundle) {
        setting.items = settings_in(element, depth + 1);
      }
      settings.push_back(std::move(setting));
    });
    return settings;
  }

  std::optional<SettingKind> kind_of(const pugi::xml_node& element) {
    std::vector<std::string_view> known;
    for (const auto& [name, kind] : setting_elements) {
      if (name == element.name()) return kind;
      known.push_back(name);
    }
    fault(element, unknown_name("element", element.name(), known));
    return std::nullopt;
  }

  void add_items(CarrierSetting& list, const pugi::xml_node& element, SettingKind kind) {
    for_each_element(element, [&](const pugi::xml_node& item) {
      if (item.name() == std::string_view("item")) {
        list.items.push_back(value_of(item, list.name, kind));
      } else {
        fault(item, concat("expected <item>, found the element ", quoted_input(item.name())),
              list.name);
      }
    });
  }

  CarrierSetting value_of(const pugi::xml_node& element, std::string name, SettingKind kind) {
    CarrierSetting setting{&document_.name, locator_.at(offset_of(element)), std::move(name), kind};
    const pugi::xml_attribute attribute = element.attribute("value");
    const std::string_view text =
        ascii::trimmed(attribute.empty() ? element.text().get() : attribute.value());
    if (kind == SettingKind::text) {
      setting.text = text;
    } else if (kind == SettingKind::flag) {
      setting.number = ascii::equal_ignoring_case(text, "true") ? 1 : 0;
      if (setting.number == 0 && !ascii::equal_ignoring_case(text, "false")) {
        fault(element, concat(quoted_input(text), " is neither true nor false"), setting.name);
      }
    } else if (kind == SettingKind::number) {
      const auto [end, error] =
          std::from_chars(text.data(), text.data() + text.size(), setting.number);
      if (error != std::errc() || end != text.data() + text.size()) {
        fault(element, concat(quoted_input(text), " is not a whole number"), setting.name);
      }
    }
    return setting;
  }

  /// Of its opening bracket.
  static std::size_t offset_of(const pugi::xml_node& element) {
    return static_cast<std::size_t>(std::max<std::ptrdiff_t>(element.offset_debug() - 1, 0));
  }

  void fault(const pugi::xml_node& element, std::string problem, std::string path = {}) {
    faults_.add(offset_of(element), std::move(path), std::move(problem));
  }

  const Document& document_;
  FaultList& faults_;
  Locator locator_;
  std::vector<CarrierBlock> blocks_;
};

}  // namespace

Parsed<std::vector<CarrierBlock>> parse_carrier_xml(const Document& document) {
  FaultList faults(document);
  pugi::xml_document tree;
  const pugi::xml_parse_result parsed = tree.load_buffer(document.text.data(), document.text.size(),
                                                         pugi::parse_default, pugi::encoding_utf8);
  if (!parsed) {
    faults.add(static_cast<std::size_t>(parsed.offset), {},
               concat("is not well-formed XML: ", parsed.description()));
    return faults.located();
  }
  std::vector<CarrierBlock> blocks = CarrierXmlReader(document, faults).blocks_of(tree);
  if (!faults.empty()) return faults.located();
  return blocks;
}

}  // namespace mayday::tools
