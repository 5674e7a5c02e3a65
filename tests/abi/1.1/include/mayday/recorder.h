/* The flight recorder's C API (C99), in the library mayday_recorder. It turns events into lines
 * that `mayday replay` reproduces. The host writes the header, then one line for each event. A line
 * is NUL-terminated and has no line break. */
#ifndef MAYDAY_RECORDER_H
#define MAYDAY_RECORDER_H

#include "mayday/mayday.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef uint32_t mayday_masking;
enum {
  MAYDAY_MASKING_NONE,
  /* Hides who called, from which device, and any ordinary number. The decisions stay the same. */
  MAYDAY_MASKING_PERSONAL
};

typedef struct mayday_recorder mayday_recorder;

/* Free the recorder before the engine. */
mayday_result mayday_recorder_new(const mayday_engine* engine, mayday_masking masking,
                                  mayday_recorder** recorder);
/* Takes null too. */
void mayday_recorder_free(mayday_recorder* recorder);

/* The first line for an engine that has had no event yet, with its policy and the release of the
 * library; "" for a null recorder. It lasts as the recorder does. */
const char* mayday_recorder_header(const mayday_recorder* recorder);

/* The opening lines of a new recording, for an engine that has had events, with line breaks between
 * them: a header, and the facts that the engine holds. `*lines` is "" during a call, and while the
 * last one still has an effect at `now`. Go on with the old recording then, and ask again later.
 * The lines last until this function is next called with this recorder. */
mayday_result mayday_recorder_start(mayday_recorder* recorder, mayday_time now, const char** lines);

/* Call it just before mayday_engine_handle(), with the same event and time. It refuses the events
 * that the engine refuses, whose error function then says why, and `*line` is then "". The line
 * lasts until this function is next called with this recorder. */
mayday_result mayday_recorder_line(mayday_recorder* recorder, const mayday_event* event,
                                   mayday_time now, const char** line);

#ifdef __cplusplus
}
#endif
#endif
