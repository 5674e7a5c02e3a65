/* Small helpers for every part of the user agent. */
#ifndef UA_COMMON_H
#define UA_COMMON_H

#include <stdbool.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Marks a parameter that the type of a callback demands. */
#define UNUSED __attribute__((unused))

/* Ends the program if an allocation gave null. */
void* must(void* allocated);

/* Writes one line to standard output. */
void tell(const char* format, ...) __attribute__((format(printf, 1, 2)));

/* Writes one line to standard error. */
void complain(const char* format, ...) __attribute__((format(printf, 1, 2)));

bool is_digits(const char* text);
bool is_ipv4_address(const char* text);

/* True if the text is not empty and has only letters, digits and characters of `others`. */
bool is_plain(const char* text, const char* others);

#endif
