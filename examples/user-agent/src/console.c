#include "console.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "common.h"
#include "ordinary.h"
#include "position.h"

typedef struct console {
  agent* host;
  bool quit;
} console;

/* Stands in for the accept message of a network that the handset has since lost. */
static void report_list(agent* host, const char* plmn, const char* hex) {
  unsigned char bytes[1024];
  const size_t size = strlen(hex) / 2;
  if (strspn(hex, "0123456789abcdefABCDEF") != 2 * size || hex[2 * size] || size > sizeof bytes) {
    complain("list: the EENL must be up to %zu pairs of hex digits", sizeof bytes);
    return;
  }
  for (size_t i = 0; i < size; ++i) {
    bytes[i] = (unsigned char)strtoul((char[]){hex[2 * i], hex[2 * i + 1], '\0'}, NULL, 16);
  }
  const mayday_event_number_lists lists = {MAYDAY_HEAD_NUMBER_LISTS, .plmn = plmn,
                                           .eenl = {bytes, size}};
  agent_report(host, &lists.head);
}

static void obey(console* self, const char* command, char* rest) {
  const bool withholds = strcmp(command, "dial-withheld") == 0;
  if (withholds || strcmp(command, "dial") == 0) {
    const mayday_event_dial dial = {MAYDAY_HEAD_DIAL, .number = rest, .withhold = withholds};
    agent_report(self->host, &dial.head);
  } else if (strcmp(command, "hang-up") == 0) {
    const mayday_event_hang_up hang_up = {MAYDAY_HEAD_HANG_UP};
    agent_report(self->host, &hang_up.head);
  } else if (strcmp(command, "list") == 0) {
    const char* plmn = strtok_r(NULL, " ", &rest);
    report_list(self->host, plmn, rest);
  } else if (strcmp(command, "position") == 0) {
    position_report(self->host, rest);
  } else if (strcmp(command, "register") == 0) {
    ordinary_attach(self->host);
  } else if (strcmp(command, "quit") == 0) {
    self->quit = true;
  } else {
    complain("the commands are register, list, position, dial, dial-withheld, hang-up and quit");
  }
}

static void on_line(void* owner, char* line) {
  console* self = owner;
  if (!line) self->quit = true;
  if (self->quit) return;
  char* rest = NULL;
  const char* command = strtok_r(line, " ", &rest);
  if (command) obey(self, command, rest);
}

static int on_signal(su_root_magic_t* magic UNUSED, su_wait_t* wait UNUSED, void* owner) {
  ((console*)owner)->quit = true;
  return 0;
}

/* swanctl inherits the mask, so Ctrl-C does not cut short the closing of a tunnel. */
static int open_signals(void) {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGINT);
  sigaddset(&signals, SIGTERM);
  sigprocmask(SIG_BLOCK, &signals, NULL);
  return signalfd(-1, &signals, SFD_CLOEXEC);
}

void console_run(agent* host) {
  console self = {.host = host};
  const int signals = open_signals();
  const int watch = loop_watch(host->root, signals, SU_WAIT_IN, on_signal, &self);
  line_reader* input = line_reader_new(host->root, dup(STDIN_FILENO), on_line, &self);
  while (!self.quit) loop_step(host->root);
  line_reader_free(input);
  su_root_deregister(host->root, watch);
  close(signals);
}
