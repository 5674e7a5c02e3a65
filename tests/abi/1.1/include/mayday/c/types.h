/* What every part of the C API shares. Include <mayday/mayday.h>. */
#ifndef MAYDAY_C_TYPES_H
#define MAYDAY_C_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* An error is a mistake of the program, and the call that returns it has done nothing. Bad text
 * from the user or the network is no error: it gives a warning action. */
typedef uint32_t mayday_result;
enum {
  MAYDAY_OK,
  MAYDAY_ERROR_NULL,  /* A pointer that is needed is null. */
  MAYDAY_ERROR_SIZE,  /* A size member has not been set. */
  MAYDAY_ERROR_VALUE, /* A kind or an enumerator that this library does not know. */
  MAYDAY_ERROR_POLICY /* See mayday_policy_faults(). */
};

/* One sentence, which lasts as long as the program. A handle's own error function says more. */
const char* mayday_result_text(mayday_result result);

/* Of the library that is running, such as "1.0.0". */
const char* mayday_version(void);

/* Milliseconds on the host's monotonic clock. */
typedef int64_t mayday_time;

/* Names one request of one engine. Ids count up from 1; 0 is none. */
typedef uint64_t mayday_request_id;

/* The next three never grow. Their pointer may be null when their count is 0. */
typedef struct mayday_bytes {
  const void* data;
  size_t size;
} mayday_bytes;

typedef struct mayday_records {
  const mayday_bytes* items;
  size_t count;
} mayday_records;

typedef struct mayday_strings {
  const char* const* items;
  size_t count;
} mayday_strings;

/* Strict C99 promises only bit-fields of type int. */
#ifdef __GNUC__
#define MAYDAY_EXTENSION __extension__
#else
#define MAYDAY_EXTENSION
#endif

/* Closes the padding at the end of a struct that is aligned as `type` is. A host leaves that
 * padding unset but counts it in `size`, so a later member must start after it. It has no name,
 * and so needs no initialiser. Once released it stays where it is, and new members follow it. */
#define MAYDAY_PAD_TO(type) MAYDAY_EXTENSION type : 0

#ifdef __cplusplus
}
#endif
#endif
