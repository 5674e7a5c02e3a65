/* Reads a policy as `mayday --policy` does (C99), in the library mayday_policy_json.
 * Loading replaces all that a policy held, its faults included, and setters may follow. A bad file
 * gives MAYDAY_ERROR_POLICY and leaves faults, which only another load clears. A fault's `key` is
 * its place, so that "key: problem" is the line that the command prints. A good file may leave
 * mayday_policy_warnings(). */
#ifndef MAYDAY_POLICY_JSON_H
#define MAYDAY_POLICY_JSON_H

#include "mayday/mayday.h"

#ifdef __cplusplus
extern "C" {
#endif

mayday_result mayday_policy_load_file(mayday_policy* policy, const char* path);

/* `name` stands for the file in the faults. Null is "<policy>". */
mayday_result mayday_policy_load_json(mayday_policy* policy, const char* json, size_t size,
                                      const char* name);

#ifdef __cplusplus
}
#endif
#endif
