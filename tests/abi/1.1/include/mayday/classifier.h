/* Tells emergency numbers from ordinary ones without an engine (C99), under the default policy.
 * It needs only the library mayday_rules. The functions that give the names of values and results
 * are the engine's. */
#ifndef MAYDAY_CLASSIFIER_H
#define MAYDAY_CLASSIFIER_H

#include "mayday/c/classification.h"
#include "mayday/version.h"

#ifdef __cplusplus
extern "C" {
#endif

/* What is known of one SIM. Only `size` is needed. The rest is as in the engine's events. */
typedef struct mayday_number_facts {
  size_t size; /* sizeof(mayday_number_facts) */
  mayday_card_state card;
  mayday_records ef_ecc;
  mayday_bytes sim_ecc;
  const char* plmn; /* The serving network. */
  const char* mcc;  /* Where the handset is, if no network says so. */
  mayday_bytes enl;
  mayday_bytes eenl;
  const char* cen;
} mayday_number_facts;

typedef struct mayday_classifier mayday_classifier;

/* A classifier never changes: make another when the facts do. After an error it is null. */
mayday_result mayday_classifier_new(const mayday_number_facts* facts,
                                    mayday_classifier** classifier);
/* Takes null too. */
void mayday_classifier_free(mayday_classifier* classifier);

/* What was malformed in the facts, a line for each problem, or "". The good part is used. The text
 * lasts as the classifier does. */
const char* mayday_classifier_warnings(const mayday_classifier* classifier);

mayday_result mayday_classifier_classify(const mayday_classifier* classifier, const char* number,
                                         mayday_classification* classification);

/* Shortest first. `*count` becomes how many there are, and the first `capacity` of them are
 * written. `numbers` may be null if `capacity` is 0. */
mayday_result mayday_classifier_emergency_numbers(const mayday_classifier* classifier,
                                                  mayday_emergency_number* numbers, size_t capacity,
                                                  size_t* count);

#ifdef __cplusplus
}
#endif
#endif
