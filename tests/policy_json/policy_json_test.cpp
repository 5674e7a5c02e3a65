#include "mayday/policy_json.hpp"

#include "c_api/handles.hpp"
#include "mayday/policy_json.h"
#include "support/command.hpp"

namespace mayday::test {
namespace {

constexpr std::string_view operator_number = R"({"numbers": [{"number": "4321"}]})";

std::string printed(const PolicyFaults& faults) {
  std::string text;
  for (const PolicyFault& fault : faults) text += fault.key + ": " + fault.problem + '\n';
  return text;
}

std::string printed(const mayday_fault* fault) {
  PolicyFaults faults;
  for (; fault != nullptr; fault = fault->next) faults.push_back({fault->key, fault->problem});
  return printed(faults);
}

}  // namespace

TEST_CASE("a policy is loaded from text or from a file, in UTF-16 too") {
  const auto from_text = policy_from_json(R"(/* short */ {"wlan_after_ms": 20000})");
  REQUIRE(from_text);
  CHECK(from_text->wlan_after == Duration(20'000));

  const Scratch scratch;
  const auto from_file = policy_from_file(scratch.write(
      "p.json", utf16_bytes(u"\uFEFF{\"wlan_after_ms\": 7000}", tools::Encoding::utf16_little)));
  REQUIRE(from_file);
  CHECK(from_file->wlan_after == Duration(7'000));
}

TEST_CASE("a bad policy gets the command's own messages, in C++ and in C") {
  const std::string text = GENERATE(as<std::string>(), "", "{\"giba\": true,}", "[1]",
                                    "{\"gibba\": true,\n \"numbers\": [{\"number\": \"1x\"}]}",
                                    "{\"wlan_after_ms\": 999999999}", "{\"\\u001b\": 1}");
  const Scratch scratch;
  const std::string path = scratch.write("bad.json", text);
  const Ran ran = command({"policy", path});
  REQUIRE(ran.code == 2);
  CHECK(printed(policy_from_file(path).error()) == ran.err);
  CHECK(printed(policy_from_json(text, path).error()) == ran.err);

  const CPolicy policy = new_policy();
  CHECK(mayday_policy_load_file(policy.get(), path.c_str()) == MAYDAY_ERROR_POLICY);
  CHECK(printed(mayday_policy_faults(policy.get())) == ran.err);
}

TEST_CASE("a timer outside the specification's range gets the same warning everywhere") {
  const std::string problem =
      "emerg_non3gpp_ms: 50000 is outside the 5000 to 20000 ms of TS 24.229 W.2.2.6.1\n";
  const Scratch scratch;
  const std::string path =
      scratch.write("p.json", "{\"giba\": false,\n\"emerg_non3gpp_ms\": 50000}");
  const auto loaded = load_policy_file(path);
  REQUIRE(loaded);
  CHECK(loaded->given.named_keys == std::vector<std::string>{"giba", "emerg_non3gpp_ms"});
  CHECK(printed(loaded->warnings) == path + ":2:1: " + problem);
  for (const Ran& ran :
       {command({"policy", path}), command({"classify", "--policy", path, "112"})}) {
    CHECK(ran.code == 0);
    CHECK(ran.err == "warning: " + printed(loaded->warnings));
  }

  const CPolicy policy = new_policy();
  CHECK(mayday_policy_load_file(policy.get(), path.c_str()) == MAYDAY_OK);
  CHECK(printed(mayday_policy_warnings(policy.get())) == problem);
  CHECK(mayday_policy_faults(policy.get()) == nullptr);
  CHECK(mayday_policy_set_ms(policy.get(), "emerg_non3gpp_ms", 20'000) == MAYDAY_OK);
  CHECK(mayday_policy_warnings(policy.get()) == nullptr);
}

TEST_CASE("a policy file that is missing is named, with the reason") {
  const Scratch scratch;
  const std::string path = scratch.folder() + "/absent.json";
  CHECK(printed(policy_from_file(path).error()) ==
        path + ": cannot be read: No such file or directory\n");
}

TEST_CASE("a failed load makes no engine until another load succeeds, whatever is set") {
  const CPolicy policy = new_policy();
  const auto load = [&](std::string_view json) {
    return mayday_policy_load_json(policy.get(), json.data(), json.size(), nullptr);
  };
  CHECK(load(R"({"giba": 3})") == MAYDAY_ERROR_POLICY);
  CHECK(std::string(mayday_policy_faults(policy.get())->key) == "<policy>:1:2: giba");
  mayday_policy_set_bool(policy.get(), "giba", true);
  mayday_engine* engine = nullptr;
  CHECK(mayday_engine_new(policy.get(), &engine) == MAYDAY_ERROR_POLICY);

  CHECK(load(operator_number) == MAYDAY_OK);
  CHECK(classify(new_engine(policy.get()), "4321").source == MAYDAY_SOURCE_POLICY);
}

TEST_CASE("a null path or text is refused, and leaves a fault") {
  const CPolicy policy = new_policy();
  CHECK(mayday_policy_load_file(nullptr, "p.json") == MAYDAY_ERROR_NULL);
  CHECK(mayday_policy_load_file(policy.get(), nullptr) == MAYDAY_ERROR_NULL);
  CHECK(mayday_policy_load_json(policy.get(), nullptr, 1, nullptr) == MAYDAY_ERROR_NULL);
  CHECK(printed(mayday_policy_faults(policy.get())) ==
        "<policy>: the path is null\n<policy>: the text is null\n");
}

}  // namespace mayday::test
