/* A C host of the packaged libraries. It prints a recording, and succeeds if 112 is recognised. */

#include <mayday/mayday.h>
#include <mayday/recorder.h>
#include <stdio.h>

int main(void) {
  mayday_event_dial dial = {.head = MAYDAY_HEAD_DIAL, .number = "112"};
  mayday_engine* engine = NULL;
  mayday_recorder* recorder = NULL;
  const mayday_action* action = NULL;
  const char* line = "";
  bool recognised = false;

  mayday_result result = mayday_engine_new(NULL, &engine);
  if (result == MAYDAY_OK) result = mayday_recorder_new(engine, MAYDAY_MASKING_PERSONAL, &recorder);
  if (result == MAYDAY_OK) result = mayday_recorder_line(recorder, &dial.head, 0, &line);
  if (result == MAYDAY_OK) result = mayday_engine_handle(engine, &dial.head, 0, &action);
  if (result != MAYDAY_OK) fprintf(stderr, "%s\n", mayday_result_text(result));

  printf("%s\n%s\n", mayday_recorder_header(recorder), line);
  for (; action != NULL; action = action->next) {
    if (action->kind != MAYDAY_ACTION_STATUS) continue;
    if (action->as.status.state == MAYDAY_CALL_RECOGNISED) recognised = true;
  }
  mayday_recorder_free(recorder);
  mayday_engine_free(engine);
  return recognised ? 0 : 1;
}
