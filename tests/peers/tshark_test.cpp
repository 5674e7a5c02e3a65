#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <iomanip>
#include <sstream>

#include "mayday/access/feature_support.hpp"
#include "peers/absent_peer.hpp"
#include "peers/shell.hpp"
#include "support/catch.hpp"
#include "support/random_lists.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

struct SentLists {
  Octets local;
  Octets extended;
};

// The mandatory part of an Attach Accept (TS 24.301 8.2.1), which the lists follow.
constexpr std::string_view attach_accept =
    "07 42 01 21 06 00 32 f4 51 00 01 00 10 52 01 c1 01 05 04 03 73 6f 73 05 01 0a 2e 00 01";

// The columns that tshark prints, in the order of columns_from_mayday().
constexpr const char* tshark_fields =
    " -e gsm_a.dtap.emergency_bcd_num"
    " -e gsm_a.dtap.serv_cat_b1 -e gsm_a.dtap.serv_cat_b2 -e gsm_a.dtap.serv_cat_b3"
    " -e gsm_a.dtap.serv_cat_b4 -e gsm_a.dtap.serv_cat_b5"
    " -e nas_eps.emm.ext_emerg_num_list.eenlv"
    " -e nas_eps.emm.ext_emerg_num_list.emerg_num"
    " -e nas_eps.emm.ext_emerg_num_list.sub_serv_field"
    " -e _ws.expert.message";

std::string hex_of(const Octets& octets) {
  std::ostringstream text;
  text << std::hex << std::setfill('0');
  for (const unsigned octet : octets) text << ' ' << std::setw(2) << octet;
  return text.str();
}

// One line for each message, which is in hex.
std::string read_by_tshark(const std::string& protocol, const std::vector<std::string>& messages,
                           const std::string& fields) {
  if (output_of("command -v text2pcap >/dev/null && command -v tshark").empty()) {
    leave_for_lack_of("the package tshark");
  }
  const auto file =
      std::filesystem::temp_directory_path() / ("mayday-nas-" + std::to_string(getpid()));
  std::ofstream dump(file);
  for (const std::string& message : messages) dump << "0000 " << message << '\n';
  dump.close();
  setenv("MAYDAY_HEX_DUMP", file.c_str(), 1);  // So that the path needs no quoting.
  std::string output = output_of("text2pcap -q -P " + protocol +
                                 R"( "$MAYDAY_HEX_DUMP" - | tshark -n -r - -T fields)" + fields);
  std::filesystem::remove(file);
  return output;
}

std::string columns_from_tshark(const std::vector<SentLists>& messages) {
  std::vector<std::string> accepts;
  accepts.reserve(messages.size());
  for (const SentLists& lists : messages) {
    accepts.push_back(std::string(attach_accept) + hex_of(lists.local) + hex_of(lists.extended));
  }
  std::string output = read_by_tshark("nas-eps_plain", accepts, tshark_fields);
  // tshark shows the CR that pads seven septets, as "\r".
  for (auto at = output.find("\\r"); at != std::string::npos; at = output.find("\\r", at)) {
    output.erase(at, 2);
  }
  return output;
}

// tshark joins the values of a field with commas, and has none for an empty field.
template <class Value>
std::string column(const ListedNumbers& entries, Value value_of) {
  std::string text;
  for (const ListedNumber& entry : entries) {
    const std::string value = value_of(entry);
    if (!value.empty()) text.append(text.empty() ? "" : ",").append(value);
  }
  return text + '\t';
}

std::string columns_from_mayday(const SentLists& lists) {
  Problems problems;
  const ListedNumbers local = entries_of(decode_enl(lists.local, problems));
  const ExtendedList extended = decode_eenl(lists.extended, problems);
  const auto digits = [](const ListedNumber& entry) { return entry.digits; };
  std::string line = column(local, digits);
  for (unsigned bit = 0; bit < 5; ++bit) {
    line += column(local,
                   [bit](const auto& entry) { return std::to_string(entry.category >> bit & 1); });
  }
  line += extended.validity == Validity::plmn ? "1\t" : "0\t";
  line += column(entries_of(extended.numbers), digits);
  line +=
      column(entries_of(extended.numbers), [](const auto& entry) { return entry.sub_services; });
  return line + lines_of(problems);
}

// Every value of the first octet, in elements of each length.
std::vector<Octets> feature_elements(std::uint8_t identifier) {
  std::vector<Octets> elements;
  for (std::uint8_t length = 1; length <= 2; ++length) {
    for (unsigned value = 0; value <= UINT8_MAX; ++value) {
      elements.push_back({identifier, length, static_cast<std::uint8_t>(value)});
      elements.back().resize(2U + length, static_cast<std::uint8_t>(~value));
    }
  }
  return elements;
}

template <class Columns>
void compare_features(std::uint8_t identifier, const std::string& protocol, std::string_view accept,
                      const std::string& fields, Columns columns_of) {
  std::vector<std::string> messages;
  std::string own;
  for (const Octets& element : feature_elements(identifier)) {
    messages.push_back(std::string(accept) + hex_of(element));
    Problems problems;
    const auto support = decode_feature_support(element, problems);
    REQUIRE(support);
    own += (support->ims_voice ? "1\t" : "0\t") + columns_of(*support) + lines_of(problems) + '\n';
  }
  CHECK(read_by_tshark(protocol, messages, fields) == own);
}

}  // namespace

TEST_CASE("tshark reads the same EPS network feature support") {
  compare_features(0x64, "nas-eps_plain", attach_accept,
                   " -e nas_eps.emm.ims_vops -e nas_eps.emm.emc_bs",
                   [](const FeatureSupport& support) {
                     return std::string(support.emergency_bearers == OfferedOn::lte ? "1" : "0");
                   });
}

TEST_CASE("tshark reads the same 5GS network feature support") {
  constexpr std::string_view registration_accept = "7e 00 42 01 01";  // TS 24.501 8.2.7
  compare_features(0x21, "nas-5gs", registration_accept,
                   " -e nas_5gs.nw_feat_sup.vops_3gpp -e nas_5gs.nw_feat_sup.emc"
                   " -e nas_5gs.nw_feat_sup.emf",
                   [](const FeatureSupport& support) {
                     return std::to_string(static_cast<int>(support.emergency_bearers)) + '\t' +
                            std::to_string(static_cast<int>(support.emergency_fallback));
                   });
}

TEST_CASE("tshark reads the same numbers and services from generated lists") {
  constexpr std::string_view decimal = "0123456789";  // tshark shows * # a b c as "?".
  Dice dice(1);
  std::vector<SentLists> messages(500);
  for (SentLists& lists : messages) {
    lists.local = encode_enl(random_local_list(dice, {8, 8, decimal}));  // 48 octets at most.
    const Validity validity = dice.heads() ? Validity::plmn : Validity::country;
    lists.extended =
        encode_eenl(validity, random_extended_list(dice, {20, ShortNumber::max_digits, decimal}));
  }

  std::istringstream output(columns_from_tshark(messages));
  for (const SentLists& lists : messages) {
    std::string line;
    std::getline(output, line);
    REQUIRE(columns_from_mayday(lists) == line);
  }
}
