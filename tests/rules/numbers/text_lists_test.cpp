#include "mayday/numbers/list_decoders.hpp"
#include "support/catch.hpp"
#include "support/list_text.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

std::string local_services(const NetworkLists& lists) {
  return lists.local ? services_in(*lists.local) : "none";
}

std::string extended_services(const NetworkLists& lists) {
  if (!lists.extended) return "none";
  return std::string(name_of(lists.extended->validity)) + ' ' +
         services_in(lists.extended->numbers);
}

std::string dns_record(const std::string& entry, const std::string& mcc = "345") {
  return entry + ".sos.en.epc.mcc" + mcc + ".visited-country.pub.3gppnetwork.org";
}

CountryList dns_list(const std::vector<std::string>& records, Problems& problems) {
  return decode_dns_numbers(std::vector<std::string_view>(records.begin(), records.end()),
                            problems);
}

}  // namespace

TEST_CASE("a +CEN report gives its network and both lists") {
  Problems problems;
  const NetworkLists lists = decode_cen(
      "AT+CEN?\r\r\n+CEN1: 1,310,260\r\n+CEN2: 2,\"911\"\r\n+CEN3: 1\r\n"
      "+CEN4: \"117\",\"gas\"\r\n+CEN4: \"1414\",\"\"\r\n\r\nOK\r\n",
      problems);
  CHECK(lists.plmn == *Plmn::parse("310-260"));
  CHECK(local_services(lists) == "911=sos.ambulance");
  CHECK(extended_services(lists) == "plmn 117=sos.gas 1414=sos");
  CHECK(lines_of(problems).empty());
}

TEST_CASE("a +CEN validity that is neither 0 nor 1 is reported, and the numbers are kept") {
  Problems problems;
  const auto lists = decode_cen("+CEN1: 1,310,260\n+CEN3: 2\n+CEN4: \"117\",\"gas\"\n", problems);
  CHECK(extended_services(lists) == "country 117=sos.gas");
  CHECK(mentions(problems, R"(the validity "2" must be 0 or 1)"));
}

TEST_CASE("a +CEN report with unquoted numbers and a filler in the MNC is read") {
  Problems problems;
  const auto lists = decode_cen("+CEN1: 0,286,01F\n+CEN2: 4,110\n+CEN2: 1,7777\nOK\n", problems);
  CHECK(lists.plmn == *Plmn::parse("286-01"));
  CHECK(local_services(lists) == "110=sos.fire 7777=sos.police");
  CHECK(extended_services(lists) == "none");
  CHECK(lines_of(problems).empty());
}

TEST_CASE("a modem may write the network as integers, or leave part of it out") {
  Problems problems;
  CHECK(decode_cen("+cen1:0, 1, 1", problems).plmn == *Plmn::parse("001-01"));
  CHECK(decode_cen("+CEN1: 0,\"234\"", problems).country == *Mcc::parse("234"));
  CHECK_FALSE(decode_cen("+CEN1: 0,234", problems).plmn);
  CHECK_FALSE(decode_cen("+CEN1: 0", problems).country);
  CHECK_FALSE(decode_cen("+CEN1: 0,0,0", problems).country);
  CHECK(lines_of(problems).empty());
}

TEST_CASE("a modem may write a whole URN for the sub-services, or nothing") {
  Problems problems;
  const auto lists = decode_cen("+CEN4: 1,urn:service:sos.gas\r+CEN4: 2,sos\r+CEN4: 3", problems);
  CHECK(extended_services(lists) == "country 1=sos.gas 2=sos 3=sos");
  CHECK(lines_of(problems).empty());
}

TEST_CASE("a bad +CEN line is named and costs no other line") {
  Problems problems;
  const auto lists = decode_cen(
      "+CEN2: 1,1x0\r\n+CEN2: fire,112\r\nRING\r\n+CEN4: 117,\"g s\"\r\n+CEN2: 97,110", problems);
  CHECK(local_services(lists) == "112=sos 110=sos.police");
  CHECK(extended_services(lists) == "country 117=sos");
  CHECK(mentions(problems, R"(+CEN line 1: the number "1x0")"));
  CHECK(mentions(problems, R"(+CEN line 2: the category "fire")"));
  CHECK(mentions(problems, R"(+CEN line 3: "RING")"));
  CHECK(mentions(problems, R"(+CEN line 4: the sub-service "g s")"));
}

TEST_CASE("a later +CEN report does not inherit the numbers of an earlier one") {
  Problems problems;
  const auto lists =
      decode_cen("+CEN1: 1,262,01\n+CEN2: 1,110\n+CEN1: 1,208,01\n+CEN2: 1,17", problems);
  CHECK(lists.country == *Mcc::parse("208"));
  CHECK(local_services(lists) == "17=sos.police");
}

TEST_CASE("numbers past a list's limit are refused with the limit") {
  std::string report;
  for (std::size_t i = 0; i <= NumberList::max_entries; ++i) {
    report += "+CEN2: 0," + std::to_string(i) + '\n';
  }
  Problems problems;
  const auto lists = decode_cen(report, problems);
  CHECK(lists.local.value_or(NumberList()).size() == NumberList::max_entries);
  CHECK(lines_of(problems) == "+CEN line 1025: a list holds 1024 numbers");
}

TEST_CASE("an ANQP list gives its country, and each number the categories of its labels") {
  Problems problems;
  const CountryList list = decode_anqp(
      "URN:3gpp:sos-anqp:mcc310:911:sos:110:sos.police:119:sos.fire:sos.ambulance:117:sos.gas",
      problems);
  CHECK(list.country == *Mcc::parse("310"));
  CHECK(services_in(list.numbers) == "911=sos 110=sos.police 119=sos 117=sos");
  CHECK(category_in(list.numbers, "119") == 0x06);
  CHECK(lines_of(problems).empty());
}

TEST_CASE("an ANQP list may be a two-digit MCC alone") {
  Problems problems;
  const CountryList list = decode_anqp("urn:3gpp:sos-anqp:mcc01", problems);
  CHECK(list.country == *Mcc::parse("001"));
  CHECK(list.numbers.empty());
  CHECK(lines_of(problems).empty());
}

TEST_CASE("the label of a bad ANQP number does not pass to its neighbour") {
  Problems problems;
  const auto list = decode_anqp("urn:3gpp:sos-anqp:mcc310:911:sos:1x:sos.fire:112:sos.", problems);
  CHECK(services_in(list.numbers) == "911=sos 112=sos");
  CHECK(mentions(problems, R"(ANQP byte 34: the number "1x")"));
}

TEST_CASE("another URN is no ANQP list") {
  Problems problems;
  CHECK(decode_anqp("urn:3gpp:other:mcc310:911:sos", problems).numbers.empty());
  CHECK(mentions(problems, "does not start with urn:3gpp:sos-anqp:mcc"));
}

TEST_CASE("DNS records give their country, numbers and services") {
  Problems problems;
  const auto list =
      dns_list({dns_record("sos.ambulance.15"), dns_record("SOS.112") + '.'}, problems);
  CHECK(list.country == *Mcc::parse("345"));
  CHECK(services_in(list.numbers) == "15=sos.ambulance 112=sos");
  CHECK(lines_of(problems).empty());
}

TEST_CASE("a DNS record that is broken or for another country costs no other record") {
  Problems problems;
  const auto list = dns_list({"example.org", dns_record("sos.fire.18"),
                              dns_record("sos.110", "262"), dns_record("taxi.17")},
                             problems);
  CHECK(services_in(list.numbers) == "18=sos.fire 17=sos");
  CHECK(mentions(problems, R"(DNS record 1: "example.org")"));
  CHECK(mentions(problems, "DNS record 3: MCC 262"));
  CHECK(mentions(problems, R"(DNS record 4: "taxi")"));
}
