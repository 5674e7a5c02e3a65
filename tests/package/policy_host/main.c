/* Loads the policy file that it is given, and says whether 4321 is an emergency number under it.
 * For a bad file it prints the faults instead. */

#include <mayday/policy_json.h>
#include <stdio.h>

int main(int argc, char** argv) {
  mayday_policy* policy = NULL;
  mayday_engine* engine = NULL;
  mayday_classification found = {.size = sizeof found};
  if (argc != 2 || mayday_policy_new(&policy) != MAYDAY_OK) return 1;

  mayday_policy_load_file(policy, argv[1]);
  if (mayday_engine_new(policy, &engine) == MAYDAY_OK) {
    mayday_engine_classify(engine, "4321", MAYDAY_SLOT_FIRST, &found);
    puts(found.source == MAYDAY_SOURCE_NONE ? "ordinary" : "emergency");
  }
  for (const mayday_fault* fault = mayday_policy_faults(policy); fault; fault = fault->next) {
    printf("%s: %s\n", fault->key, fault->problem);
  }
  mayday_engine_free(engine);
  mayday_policy_free(policy);
  return 0;
}
