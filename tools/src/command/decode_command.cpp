#include <array>
#include <filesystem>

#include "command/common.hpp"
#include "input/hex.hpp"
#include "json/parser.hpp"
#include "mayday/access/feature_support.hpp"
#include "mayday/detail/json_values.hpp"
#include "mayday/numbers/list_decoders.hpp"
#include "mayday/sip/alternative_service.hpp"
#include "mayday/sip/uri.hpp"

namespace mayday::tools {
namespace {

/// Each function decodes one kind of input, and writes the members of the result.
class Decoder {
 public:
  Decoder(const Arguments& arguments, const Document& input, JsonWriter& json, Problems& problems)
      : arguments_(arguments), input_(input), json_(json), problems_(problems) {}

  void enl() { write_numbers("numbers", decode_enl(octets(), problems_)); }
  void sim_ecc() { write_numbers("numbers", decode_sim_ecc(octets(), problems_)); }
  void eenl() { write_extended("numbers", decode_eenl(octets(), problems_)); }

  void ef_ecc() {
    const std::vector<Octets> records = usable(parse_hex_records(input_.text), input_.name);
    write_numbers("numbers",
                  decode_ef_ecc(std::vector<Bytes>(records.begin(), records.end()), problems_));
  }

  void cen() {
    const NetworkLists lists = decode_cen(input_.text, problems_);
    detail::write_member(json_, "mcc", lists.country);
    detail::write_member(json_, "plmn", lists.plmn);
    write_numbers("numbers", lists.local.value_or(NumberList()));
    if (lists.extended) write_extended("extended_numbers", *lists.extended);
  }

  void sip() {
    const SipReading response = read_sip_response(input_.text, problems_);
    const std::vector<std::string>& path = arguments_.values("--path");
    const std::vector<std::string_view> path_values(path.begin(), path.end());
    const RedirectVerdict verdict = judge_380(response, last_uri(path_values));
    json_.key("status").number(response.status);
    detail::write_member(json_, "verdict", verdict);
    json_.key("emergency").boolean(verdict == RedirectVerdict::emergency);
    if (verdict == RedirectVerdict::emergency) {
      json_.key("service_information").boolean(response.contact_urn.has_value());
      detail::write_member(json_, "urn", response.contact_urn.value_or(ServiceUrn()));
    }
    detail::write_member(json_, "asserted_identities", response.asserted_identities);
    const AlternativeService& body = response.alternative_service;
    json_.key("emergency_registration").boolean(body.emergency_registration);
    json_.key("anonymous_emergency_call").boolean(body.anonymous_emergency_call);
    if (response.retry_after) detail::write_member(json_, "retry_after_ms", response.retry_after);
  }

  void feature_support() {
    const auto support = decode_feature_support(octets(), problems_);
    if (!support) return;
    json_.key("core").text(name_of(support->core));
    json_.key("ims_voice").boolean(support->ims_voice);
    // The flags are those of a cell on the core's own RAT. 5GS also speaks of E-UTRA.
    const OfferedOn own = support->core == CoreNetwork::eps ? OfferedOn::lte : OfferedOn::nr;
    const auto write_offer = [&](const std::string& key, OfferedOn offer) {
      json_.key(key).boolean(offer == own || offer == OfferedOn::both);
      if (support->core == CoreNetwork::fivegs) json_.key(key + "_on").text(name_of(offer));
    };
    write_offer("emergency_bearers", support->emergency_bearers);
    write_offer("emergency_fallback", support->emergency_fallback);
  }

 private:
  Octets octets() const { return usable(parse_hex(input_.text), input_.name); }

  void write_extended(std::string_view key, const ExtendedList& list) {
    detail::write_member(json_, "validity", list.validity);
    write_numbers(key, list.numbers);
  }

  void write_numbers(std::string_view key, const NumberList& list) {
    json_.key(key).begin_list();
    for (const NumberList::Entry& entry : list) {
      json_.begin_object();
      detail::write_member(json_, "number", entry.number);
      detail::write_member(json_, "urn", list.urn(entry));
      detail::write_member(json_, "categories", entry.categories);
      json_.end_object();
    }
    json_.end_list();
  }

  const Arguments& arguments_;
  const Document& input_;
  JsonWriter& json_;
  Problems& problems_;
};

constexpr auto decoder_names =
    name_list("enl", "eenl", "ef-ecc", "sim-ecc", "cen", "sip", "feature-support");
constexpr std::array decoders{
    &Decoder::enl, &Decoder::eenl, &Decoder::ef_ecc,         &Decoder::sim_ecc,
    &Decoder::cen, &Decoder::sip,  &Decoder::feature_support};

/// Hex has no dot or slash, and +CEN text and SIP have a colon or a space.
bool looks_like_path(std::string_view word) {
  return word.find_first_of("./") != std::string_view::npos &&
         word.find_first_of(": \n") == std::string_view::npos;
}

/// Standard input, a file, or the words themselves.
Document decoder_input(const Arguments& arguments, Console& console, std::string_view between) {
  const std::vector<std::string>& words = arguments.values("INPUT");
  const std::string first = words.empty() ? "-" : words.front();
  std::error_code no_file;
  const bool is_source =
      first == "-" || looks_like_path(first) || std::filesystem::exists(first, no_file);
  Document input = words.size() <= 1 && is_source ? usable(read_input(first, console))
                                                  : Document{"INPUT", joined(words, between)};
  if (ascii::trimmed(input.text).empty()) throw Unusable(input.name, "is empty");
  return input;
}

ExitCode run_decode(const Arguments& arguments, Console& console) {
  const auto decode = decoders.at(chosen_name(arguments, "KIND", decoder_names));
  if (arguments.has("--path") && decode != &Decoder::sip)
    throw Unusable("--path", "is only for sip");
  const bool by_lines =
      decode == &Decoder::ef_ecc || decode == &Decoder::cen || decode == &Decoder::sip;
  const Document input = decoder_input(arguments, console, by_lines ? "\n" : " ");
  Problems problems;
  print_result(arguments, console, json_object_of([&](JsonWriter& json) {
                 Decoder decoder(arguments, input, json, problems);
                 (decoder.*decode)();
                 if (arguments.has(json_option.name))
                   detail::write_member(json, "problems", problems);
               }));
  for (const Problem& problem : problems) print_warning(console, problem);
  return problems.empty() ? ExitCode::success : ExitCode::failure;
}

}  // namespace

Subcommand decode_subcommand() {
  return {
      "decode",
      "Show what a number list, a feature support IE or a SIP response holds",
      "enl '34 04 03 1f 19 f1'",
      {{"KIND", "", "enl, eenl, ef-ecc, sim-ecc, cen, sip or feature-support", Option::Count::one},
       {"INPUT", "",
        "The hex or text itself, or a file; without it, standard input. For ef-ecc, a record "
        "to each argument or line",
        Option::Count::any},
       {"--path", "URI", "For sip: an entry of the registration's Path, for the trust check",
        Option::Count::any},
       json_option},
      run_decode};
}

}  // namespace mayday::tools
