#include "position.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "common.h"

/* Moves `*text` past the number, if there is one. The engine checks its range. */
static mayday_measure read_measure(const char** text) {
  char* end = NULL;
  const double value = strtod(*text, &end);
  if (end == *text || (*end && *end != ' ')) return (mayday_measure){0};
  *text = end;
  return (mayday_measure){true, value};
}

void position_report(agent* host, const char* words) {
  char timestamp[sizeof "2000-01-01T00:00:00Z"];
  const time_t now = time(NULL);
  strftime(timestamp, sizeof timestamp, "%Y-%m-%dT%H:%M:%SZ", gmtime(&now));
  mayday_event_location location = {MAYDAY_HEAD_LOCATION, .method = "Manual",
                                    .timestamp = timestamp};
  location.latitude = read_measure(&words);
  location.longitude = read_measure(&words);
  location.radius_m = read_measure(&words);
  if (!location.longitude.known || words[strspn(words, " ")]) {
    complain("position: give a latitude, a longitude and perhaps a radius, such as 51.5 -0.12 25");
    return;
  }
  agent_report(host, &location.head);
}
