/* What the user agent adds to Sofia's event loop: timers that need no checks, and line input. */
#ifndef UA_LOOP_H
#define UA_LOOP_H

#include <sofia-sip/su_wait.h>

/* Waits for one round of input and timers, and handles it. */
void loop_step(su_root_t* root);

su_timer_t* loop_timer(su_root_t* root);

/* Returns the index for su_root_deregister(). */
int loop_watch(su_root_t* root, int fd, int events, su_wakeup_f ready, void* owner);

typedef struct line_reader line_reader;

/* `line` is null at the end of input, and only then may the listener free the reader. */
typedef void line_listener(void* owner, char* line);

/* The reader owns `fd`. It passes over a line too long to hold, with a complaint. */
line_reader* line_reader_new(su_root_t* root, int fd, line_listener* listener, void* owner);
void line_reader_free(line_reader* reader);

#endif
