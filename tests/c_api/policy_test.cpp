#include <cstddef>

#include "c_api/handles.hpp"

namespace mayday::test {
namespace {

using Keys = std::vector<std::string>;

Keys faulty_keys(const CPolicy& policy) {
  Keys keys;
  for (auto* fault = mayday_policy_faults(policy.get()); fault != nullptr; fault = fault->next) {
    keys.emplace_back(fault->key);
  }
  return keys;
}

}  // namespace

TEST_CASE("a policy with faults lists them all, and makes no engine") {
  const CPolicy policy = new_policy();
  mayday_policy* p = policy.get();
  const char* const twice[] = {"lte", "lte"};
  CHECK(mayday_policy_set_bool(p, "gibba", true) == MAYDAY_ERROR_POLICY);
  CHECK(mayday_policy_set_text(p, "registration", "perhaps") == MAYDAY_ERROR_POLICY);
  CHECK(mayday_policy_add_epdg(p, "234", nullptr) == MAYDAY_ERROR_POLICY);
  CHECK(mayday_policy_add_remedies(p, "invite_remedies", "200", nullptr, 0) == MAYDAY_ERROR_POLICY);
  CHECK(mayday_policy_set_list(p, "rat_order", twice, 2) == MAYDAY_ERROR_POLICY);
  CHECK(mayday_policy_set_ms(p, "emerg_reg_ms", 10) == MAYDAY_ERROR_POLICY);
  CHECK(faulty_keys(policy) == Keys{"gibba", "registration", "epdg_selection", "invite_remedies",
                                    "rat_order[1]", "emerg_reg_ms"});

  mayday_engine* engine = nullptr;
  CHECK(mayday_engine_new(p, &engine) == MAYDAY_ERROR_POLICY);
  CHECK(engine == nullptr);
}

TEST_CASE("one refused setter or one bad value is enough to make no engine") {
  const CPolicy policy = new_policy();
  mayday_policy_set_ms(policy.get(), GENERATE("emerg_reg", "emerg_reg_ms"), 1);
  mayday_engine* engine = nullptr;
  CHECK(mayday_engine_new(policy.get(), &engine) == MAYDAY_ERROR_POLICY);
}

TEST_CASE("the wrong setter names the right one, which mends the policy") {
  const CPolicy policy = new_policy();
  CHECK(mayday_policy_set_text(policy.get(), "giba", "true") == MAYDAY_ERROR_POLICY);
  CHECK(std::string(mayday_policy_faults(policy.get())->problem) ==
        "is set with mayday_policy_set_bool()");
  CHECK(mayday_policy_set_bool(policy.get(), "giba", true) == MAYDAY_OK);
  CHECK(faulty_keys(policy).empty());
}

TEST_CASE("a null argument of a setter is an error, and a fault of the policy") {
  const CPolicy policy = new_policy();
  mayday_policy* p = policy.get();
  CHECK(mayday_policy_new(nullptr) == MAYDAY_ERROR_NULL);
  CHECK(mayday_policy_set_bool(nullptr, "giba", true) == MAYDAY_ERROR_NULL);
  CHECK(mayday_policy_add_epdg(nullptr, nullptr, nullptr) == MAYDAY_ERROR_NULL);
  CHECK(mayday_policy_faults(nullptr) == nullptr);
  CHECK(mayday_policy_set_bool(p, nullptr, true) == MAYDAY_ERROR_NULL);
  CHECK(mayday_policy_set_text(p, "registration", nullptr) == MAYDAY_ERROR_NULL);
  CHECK(mayday_policy_set_list(p, "rat_order", nullptr, 1) == MAYDAY_ERROR_NULL);
  CHECK(mayday_policy_add_number(p, nullptr) == MAYDAY_ERROR_NULL);
  CHECK(mayday_policy_add_remedies(p, "invite_remedies", "503", nullptr, 1) == MAYDAY_ERROR_NULL);
  CHECK(faulty_keys(policy) == Keys{"", "registration", "rat_order", "numbers", "invite_remedies"});
}

TEST_CASE("a cause is set by its name or its digits, and other text is a fault") {
  const CPolicy policy = new_policy();
  const char* const causes[] = {"illegal_ue", "111", "illegal"};
  CHECK(mayday_policy_set_list(policy.get(), "other_sim_attach_causes", causes, 2) == MAYDAY_OK);
  CHECK(mayday_policy_set_list(policy.get(), "other_sim_bearer_causes", causes, 3) ==
        MAYDAY_ERROR_POLICY);
  CHECK(faulty_keys(policy) == Keys{"other_sim_bearer_causes[2]"});
}

TEST_CASE("a number rule counts as far as its size") {
  const CPolicy policy = new_policy();
  mayday_number_rule rule{sizeof rule, "4321", nullptr, nullptr, nullptr, 0, "sos.gas"};
  CHECK(mayday_policy_add_number(policy.get(), &rule) == MAYDAY_OK);
  rule.size = offsetof(mayday_number_rule, urn);
  rule.number = "4322";
  CHECK(mayday_policy_add_number(policy.get(), &rule) == MAYDAY_OK);

  const CEngine engine = new_engine(policy.get());
  CHECK(std::string(classify(engine, "4321").urn) == "urn:service:sos.gas");
  CHECK(std::string(classify(engine, "4322").urn) == "urn:service:sos");
  rule.size = 0;
  CHECK(mayday_policy_add_number(policy.get(), &rule) == MAYDAY_ERROR_SIZE);
}

}  // namespace mayday::test
