#include "android/ecc_import.hpp"

#include "mayday/detail/json_values.hpp"
#include "support/command.hpp"
#include "text/text.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

Parsed<EccImport> poland_with(const std::string& entries) {
  return import_ecc({"e", "countries { iso_code: \"PL\"\n" + entries + "}"});
}

}  // namespace

TEST_CASE("Android's database becomes rules by country, and by PLMN where it names networks") {
  const EccImport import =
      accepted(import_ecc({"e", project_file("fixtures/fuzz/eccdata/three_countries")}));
  std::vector<std::string> rules;
  rules.reserve(import.policy.numbers.size());
  for (const NumberRule& rule : import.policy.numbers) rules.push_back(detail::json_of(rule));
  CHECK(
      rules ==
      std::vector<std::string>{
          R"({"number": "997", "country": "PL", "routing": "emergency", "categories": ["police"]})",
          R"({"number": "986", "country": "PL", "routing": "emergency"})",
          R"({"number": "986", "plmn": "260-01", "routing": "ordinary_first"})",
          R"({"number": "986", "plmn": "260-02", "routing": "ordinary_first"})",
          R"({"number": "000", "country": "AU", "categories": ["police", "ambulance", "fire"]})",
          R"({"number": "1414", "country": "CH", "routing": "ordinary_first", "categories": ["mountain"]})"});
  REQUIRE(import.notes.size() == 1);
  CHECK(has(text_of(import.notes), "e:13:3: ecc_fallback: not carried over (2 in all)"));
}

TEST_CASE("what cannot be carried over is noted, and the rest is kept") {
  const auto [entry, note] = GENERATE(table<std::string, std::string>(
      {{R"(eccs { phone_number: "9x9" })", "e:2:8: phone_number: "},
       {R"(eccs { types: FIRE })", "has no phone_number"},
       {R"(eccs { phone_number: "997" types: POLISE })", R"(did you mean "POLICE"?)"},
       {R"(eccs { phone_number: "997" })", "997 in PL is given again"},
       {R"(eccs { phone_number: "997" routing: NORMAL normal_routing_mncs: "1" })",
        "is not 2 or 3 digits"},
       {R"(eccs { phone_number: "997" normal_routing_mncs: "01" })", "has no effect"},
       {R"(future { a: 1.5 b { c: -2 } })", "future: not carried over (1 in all)"}}));
  const EccImport import = accepted(poland_with(entry + R"( eccs { phone_number: "997" })"));
  INFO(text_of(import.notes));
  CHECK(has(text_of(import.notes), note));
  CHECK(import.policy.numbers.size() == 1);
}

TEST_CASE("broken protocol-buffer text is refused with its position") {
  CHECK(faults_of(poland_with("eccs {")) == R"(e:2:8: expected "}", found the end)");
  CHECK(faults_of(poland_with("eccs = 1")) == R"(e:2:6: expected ":" or "{", found "=")");
  CHECK(faults_of(poland_with("a: \"open\n")) == "e:2:9: text has no closing quote");
  CHECK(faults_of(poland_with("}")) == R"(e:2:2: expected the name of a field, found "}")");
  CHECK(faults_of(poland_with("")) == "e: holds no emergency number");
  CHECK(has(faults_of(poland_with(joined(std::vector<std::string_view>(100, "a {"), ""))),
            "nested deeper"));
}

TEST_CASE("a database that is larger than a policy can be is refused") {
  std::string entries;
  for (int number = 0; number < 5000; ++number)
    entries += concat("eccs { phone_number: '", number, "' }");
  CHECK(faults_of(poland_with(entries)) == "e: gives more rules than the limit of 4096");
}
