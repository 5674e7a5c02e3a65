#pragma once

/* Places a call from C99, and gives the last state that was reported. */
#ifdef __cplusplus
extern "C"
#endif
    const char*
    c99_call_outcome(void);
