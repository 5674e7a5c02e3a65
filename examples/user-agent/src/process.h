/* Runs a program, without a shell and without holding up the event loop. */
#ifndef UA_PROCESS_H
#define UA_PROCESS_H

#include <stdbool.h>

#include "loop.h"

typedef struct process process;

/* The process has been freed by the time of this call. */
typedef void process_listener(void* owner, bool succeeded);

/* Standard output is dropped and standard error shared. Null if it cannot be started. */
process* process_start(su_root_t* root, const char* const argv[], process_listener* listener,
                       void* owner);

/* Ends and frees it without a call to the listener. */
void process_kill(process* child);

#endif
