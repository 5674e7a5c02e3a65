/* A tunnel as swanctl.conf describes it, and what charon reports back through its updown hook. */
#ifndef UA_SWANCTL_CONF_H
#define UA_SWANCTL_CONF_H

#include <mayday/mayday.h>
#include <sofia-sip/su_alloc.h>

enum { MAX_PCSCFS = 4 };

typedef struct tunnel_settings {
  const char* address;
  const char* idi;
  const char* idr;
  mayday_eap_method method;
} tunnel_settings;

/* The section for one connection, whose hook writes a line to `fifo`. Null if a setting has
 * characters that swanctl would not take as text. */
char* swanctl_connection(su_home_t* home, const char* name, const tunnel_settings* settings,
                         const char* fifo);

typedef struct updown_report {
  const char* name;
  bool up;
  const char* inner_address;
  const char* pcscfs[MAX_PCSCFS];
  size_t pcscf_count;
} updown_report;

/* The report points into `line`. */
bool read_updown_report(char* line, updown_report* report);

#endif
