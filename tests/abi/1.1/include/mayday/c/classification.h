/* What a number is. Include <mayday/mayday.h> or <mayday/classifier.h>. */
#ifndef MAYDAY_C_CLASSIFICATION_H
#define MAYDAY_C_CLASSIFICATION_H

#include "mayday/c/types.h"
#include "mayday/c/values.h"

/* The caller sets `size`. The pointers last as long as the program. */
typedef struct mayday_classification {
  size_t size; /* sizeof(mayday_classification) */
  bool emergency;
  mayday_source source;
  mayday_routing routing;
  mayday_categories categories; /* For CS. */
  bool extended_only;           /* Only the extended list has the number, and CS ignores it. */
  char urn[128];                /* For IMS. "" for an ordinary number. */
  const char* rule_id;
  const char* rule;
  const char* why;
} mayday_classification;

/* An entry of a list of emergency numbers. It never grows: classify the digits to learn more. */
typedef struct mayday_emergency_number {
  char digits[17];
} mayday_emergency_number;

#endif
