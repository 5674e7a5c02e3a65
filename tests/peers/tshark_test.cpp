#include <unistd.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <sstream>

#include "peers/absent_peer.hpp"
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

void write_hex_dump(const std::filesystem::path& file, const std::vector<SentLists>& messages) {
  std::ofstream dump(file);
  dump << std::hex << std::setfill('0');
  for (const SentLists& lists : messages) {
    dump << "0000 " << attach_accept;
    for (const unsigned octet : lists.local) dump << ' ' << std::setw(2) << octet;
    for (const unsigned octet : lists.extended) dump << ' ' << std::setw(2) << octet;
    dump << '\n';
  }
}

std::string output_of(const std::string& command) {
  FILE* pipe = popen(command.c_str(), "r");
  REQUIRE(pipe != nullptr);
  std::string output;
  for (int c = std::fgetc(pipe); c != EOF; c = std::fgetc(pipe)) output += static_cast<char>(c);
  pclose(pipe);
  return output;
}

// One line for each message.
std::string columns_from_tshark(const std::vector<SentLists>& messages) {
  const auto file =
      std::filesystem::temp_directory_path() / ("mayday-nas-" + std::to_string(getpid()));
  write_hex_dump(file, messages);
  setenv("MAYDAY_HEX_DUMP", file.c_str(), 1);  // So that the path needs no quoting.
  std::string output = output_of(
      std::string(
          R"(text2pcap -q -P nas-eps_plain "$MAYDAY_HEX_DUMP" - | tshark -n -r - -T fields)") +
      tshark_fields);
  std::filesystem::remove(file);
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

}  // namespace

TEST_CASE("tshark reads the same numbers and services from generated lists") {
  if (output_of("command -v text2pcap >/dev/null && command -v tshark").empty()) {
    leave_for_lack_of("the package tshark");
  }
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
