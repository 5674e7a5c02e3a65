/* A policy, set by the keys of docs/policy.md. Include <mayday/mayday.h>.
 * A call that fails leaves a fault in the policy, and no engine is made from a policy with faults.
 * So it is enough to check mayday_engine_new(). Setting a key again clears that key's faults. */
#ifndef MAYDAY_C_POLICY_H
#define MAYDAY_C_POLICY_H

#include "mayday/c/types.h"
#include "mayday/c/values.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct mayday_policy mayday_policy;

/* Makes a policy with the defaults. */
mayday_result mayday_policy_new(mayday_policy** policy);
/* Takes null too. Engines have their own copy. */
void mayday_policy_free(mayday_policy* policy);

mayday_result mayday_policy_set_bool(mayday_policy* policy, const char* key, bool value);
/* A key that ends in "_ms". */
mayday_result mayday_policy_set_ms(mayday_policy* policy, const char* key, int64_t milliseconds);
/* A choice by its name, or "emergency_epdg" or "home_n3iwf", which "" clears. */
mayday_result mayday_policy_set_text(mayday_policy* policy, const char* key, const char* value);
/* A list of names, such as "rat_order", or "dial_prefixes". A cause is its name or its digits. */
mayday_result mayday_policy_set_list(mayday_policy* policy, const char* key,
                                     const char* const* values, size_t count);

/* An entry of "numbers". Only `size` and `number` are needed. */
typedef struct mayday_number_rule {
  size_t size; /* sizeof(mayday_number_rule) */
  const char* number;
  const char* country; /* ISO 3166 alpha-2 */
  const char* plmn;
  const char* routing; /* "emergency" or "ordinary_first" */
  mayday_categories categories;
  const char* urn;
} mayday_number_rule;
mayday_result mayday_policy_add_number(mayday_policy* policy, const mayday_number_rule* rule);

/* An entry of "epdg_selection", most preferred first. A null `plmn` stands for any visited one.
 * `form` is "operator_id", which null stands for, or "area". */
mayday_result mayday_policy_add_epdg(mayday_policy* policy, const char* plmn, const char* form);

/* An entry of "register_remedies" or "invite_remedies", for "503", "5xx" or "no_response". */
mayday_result mayday_policy_add_remedies(mayday_policy* policy, const char* key, const char* status,
                                         const char* const* remedies, size_t count);

typedef struct mayday_fault {
  const struct mayday_fault* next; /* Null after the last. */
  const char* key;
  const char* problem;
} mayday_fault;

/* Every fault, or null if there is none. They last until the next call with this policy. */
const mayday_fault* mayday_policy_faults(mayday_policy* policy);
/* The same for every value that is accepted although it is outside the specification's range. */
const mayday_fault* mayday_policy_warnings(mayday_policy* policy);

#ifdef __cplusplus
}
#endif
#endif
