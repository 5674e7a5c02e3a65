#include "android/ecc_import.hpp"

#include <map>
#include <set>

#include "android/protobuf_text.hpp"
#include "input/limits.hpp"
#include "input/suggestions.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

/// After the first, in the order of Category.
constexpr auto ecc_types = name_list("TYPE_UNSPECIFIED", "POLICE", "AMBULANCE", "FIRE",
                                     "MARINE_GUARD", "MOUNTAIN_RESCUE", "MIEC", "AIEC");

enum class EccRouting : std::uint8_t { unknown, emergency, normal };
constexpr auto ecc_routings = name_list("UNKNOWN", "EMERGENCY", "NORMAL");

class EccImporter {
 public:
  explicit EccImporter(FaultList& notes) : notes_(notes) {}

  std::vector<NumberRule> rules_of(const JsonValue& file) && {
    for (const JsonValue& field : file.items) {
      if (field.key == "countries") {
        add_country(field);
      } else if (field.key != "revision") {
        skip(field);
      }
    }
    for (const auto& [name, field] : skipped_) {
      notes_.add(field.offset, concat(name),
                 concat("not carried over (", field.count, " in all): ", why_skipped(name)));
    }
    return std::move(rules_);
  }

 private:
  struct Skipped {
    std::size_t offset;
    std::size_t count;
  };

  static std::string_view why_skipped(std::string_view field) {
    if (field == "ecc_fallback") return "no policy key names a substitute number";
    if (field == "ignore_modem_config") return "the lists of the card and the network always count";
    return "the field is not known";
  }

  void add_country(const JsonValue& record) {
    const std::optional<Country> country = needed<Country>(record, "iso_code");
    if (!country) return;
    if (mccs_of(*country).empty()) {
      note(*record.find("iso_code"),
           concat("no MCC is known for ", *country, ", so its numbers never apply"));
    }
    for (const JsonValue& field : record.items) {
      if (field.key == "eccs") {
        add_number(field, *country);
      } else if (field.key != "iso_code") {
        skip(field);
      }
    }
  }

  void add_number(const JsonValue& record, const Country& country) {
    const std::optional<ShortNumber> number = needed<ShortNumber>(record, "phone_number");
    if (!number) return;
    NumberRule rule{*number, country};
    std::vector<const JsonValue*> networks;
    for (const JsonValue& field : record.items) {
      if (field.key == "types") {
        const std::size_t type = enumerator(field, ecc_types);
        if (type != 0) rule.categories = rule.categories | static_cast<Category>(type - 1);
      } else if (field.key == "routing") {
        rule.routing = routing_of(field);
      } else if (field.key == "normal_routing_mncs") {
        networks.push_back(&field);
      } else if (field.key != "phone_number") {
        skip(field);
      }
    }
    // The listed networks route the number normally, and all others as an emergency.
    const bool by_network = rule.routing == Routing::ordinary_first && !networks.empty();
    if (by_network) rule.routing = Routing::emergency;
    add(record, rule);
    for (const JsonValue* mnc : networks) {
      by_network ? add_network(*mnc, rule)
                 : note(*mnc, "has no effect unless the routing is NORMAL");
    }
  }

  void add_network(const JsonValue& mnc, const NumberRule& national) {
    for (const Mcc mcc : mccs_of(*national.country)) {
      const Result<Plmn> plmn = Plmn::parse(concat(mcc.text(), '-', mnc.text));
      if (!plmn)
        return note(mnc, concat(quoted_input(mnc.text), " is not 2 or 3 digits; left out"));
      add(mnc,
          {national.number, std::nullopt, *plmn, Routing::ordinary_first, national.categories});
    }
  }

  void add(const JsonValue& source, const NumberRule& rule) {
    if (rules_.size() > limits::list_entries) return;
    const std::string place = rule.plmn ? concat(rule.plmn->text()) : concat(*rule.country);
    const std::string name = concat(rule.number.text(), " in ", place);
    if (!added_.insert(name).second)
      return note(source, name + " is given again; the first is kept");
    rules_.push_back(rule);
  }

  std::optional<Routing> routing_of(const JsonValue& field) {
    const auto routing = static_cast<EccRouting>(enumerator(field, ecc_routings));
    if (routing == EccRouting::unknown) return std::nullopt;
    return routing == EccRouting::normal ? Routing::ordinary_first : Routing::emergency;
  }

  /// One that is not known is taken for the first, as protocol buffers do.
  std::size_t enumerator(const JsonValue& field, Names names) {
    const std::optional<std::size_t> index = find_name(field.text, names);
    if (!index && !notes_.full())
      note(field, "left out: " + unknown_name("value", field.text, names));
    return index.value_or(0);
  }

  template <class T>
  std::optional<T> needed(const JsonValue& record, std::string_view name) {
    const JsonValue* field = record.find(name);
    if (field == nullptr) {
      note(record, concat("has no ", name, "; left out"));
      return std::nullopt;
    }
    const Result<T> value = T::parse(ascii::trimmed(field->text));
    if (value) return *value;
    note(*field, concat(value.error(), "; left out"));
    return std::nullopt;
  }

  void skip(const JsonValue& field) {
    ++skipped_.try_emplace(field.key, Skipped{field.offset, 0}).first->second.count;
  }
  void note(const JsonValue& field, std::string text) {
    notes_.add(field.offset, field.key, std::move(text));
  }

  FaultList& notes_;
  std::vector<NumberRule> rules_;
  std::set<std::string> added_;
  std::map<std::string_view, Skipped> skipped_;
};

}  // namespace

Parsed<EccImport> import_ecc(const Document& document) {
  FaultList notes(document);
  const std::optional<JsonValue> file = parse_protobuf_text(document.text, notes);
  if (!file) return notes.located();
  EccImport import;
  import.policy.numbers = EccImporter(notes).rules_of(*file);
  import.notes = notes.located();
  const std::size_t count = import.policy.numbers.size();
  if (count != 0 && count <= limits::list_entries) return import;
  import.notes.push_back(
      {document.name,
       {},
       {},
       count == 0 ? "holds no emergency number"
                  : concat("gives more rules than the limit of ", limits::list_entries)});
  return import.notes;
}

}  // namespace mayday::tools
