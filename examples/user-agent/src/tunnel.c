#include "tunnel.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/queue.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common.h"
#include "process.h"

enum { GRACE_MS = 5000 };

/* One tunnel loads at a time, as a load also unloads every connection that its file lacks. */
typedef enum { QUEUED, LOADING, INITIATING, UP, CLOSING } tunnel_state;

struct tunnel {
  su_home_t home[1];
  TAILQ_ENTRY(tunnel) link;
  charon* daemon;
  const char* name;
  const char* section;
  tunnel_state state;
  process* swanctl; /* Null unless one is running. */
  su_timer_t* timer;
  const tunnel_listener* listener;
  void* owner;
};

struct charon {
  su_home_t home[1];
  su_root_t* root;
  const char* vici_uri;
  const char* conf;
  const char* fifo;
  line_reader* reports;
  TAILQ_HEAD(, tunnel) tunnels;
  unsigned opened;
};

static void on_swanctl_exit(void* owner, bool succeeded);

static void on_timer(su_root_magic_t* magic UNUSED, su_timer_t* timer UNUSED, void* owner) {
  tunnel* self = owner;
  if (self->swanctl) process_kill(self->swanctl);
  on_swanctl_exit(self, false);
}

static void fail_in(tunnel* self, su_duration_t delay) {
  su_timer_set_interval(self->timer, on_timer, self, delay);
}

static void run(tunnel* self, tunnel_state state, const char* const argv[]) {
  if (self->swanctl) process_kill(self->swanctl);
  su_timer_reset(self->timer);
  self->state = state;
  self->swanctl = process_start(self->daemon->root, argv, on_swanctl_exit, self);
  if (!self->swanctl) fail_in(self, 0);
}

#define SWANCTL(self, state, ...) \
  run(self, state, (const char*[]){"swanctl", __VA_ARGS__, "--uri", (self)->daemon->vici_uri, NULL})

static tunnel* first_in(const charon* daemon, tunnel_state state) {
  tunnel* each = NULL;
  TAILQ_FOREACH(each, &daemon->tunnels, link) {
    if (each->state == state) break;
  }
  return each;
}

static bool write_conf(const charon* daemon) {
  FILE* file = fopen(daemon->conf, "we");
  if (!file) return false;
  fputs("connections {\n", file);
  const tunnel* each = NULL;
  TAILQ_FOREACH(each, &daemon->tunnels, link) { fputs(each->section, file); }
  fputs("}\n", file);
  return fclose(file) == 0;
}

static void load_next(charon* daemon) {
  tunnel* next = first_in(daemon, QUEUED);
  if (!next || first_in(daemon, LOADING)) return;
  if (write_conf(daemon)) {
    SWANCTL(next, LOADING, "--load-conns", "--file", daemon->conf);
  } else {
    complain("cannot write %s: %s", daemon->conf, strerror(errno));
    fail_in(next, 0);
  }
}

static void finish(tunnel* self) {
  const tunnel_listener* listener = self->listener;
  void* owner = self->owner;
  TAILQ_REMOVE(&self->daemon->tunnels, self, link);
  su_timer_destroy(self->timer);
  su_home_unref(self->home);
  listener->gone(owner);
}

static void on_swanctl_exit(void* owner, bool succeeded) {
  tunnel* self = owner;
  self->swanctl = NULL;
  if (self->state == CLOSING) {
    finish(self);
  } else if (!succeeded) {
    tunnel_close(self);
  } else if (self->state == LOADING) {
    SWANCTL(self, INITIATING, "--initiate", "--child", self->name);
    load_next(self->daemon);
  }
}

static void on_report(void* owner, char* line) {
  charon* daemon = owner;
  updown_report report;
  if (!line || !read_updown_report(line, &report)) return;
  tunnel* self = NULL;
  TAILQ_FOREACH(self, &daemon->tunnels, link) {
    if (strcmp(self->name, report.name) == 0) break;
  }
  if (!self) return;
  if (!report.up) {
    tunnel_close(self);
  } else if (self->state == INITIATING) {
    self->state = UP;
    su_timer_reset(self->timer);
    self->listener->up(self->owner, report.inner_address,
                       (mayday_strings){report.pcscfs, report.pcscf_count});
  }
}

charon* charon_new(su_root_t* root, const char* vici_uri, const char* folder) {
  charon* daemon = must(su_home_new(sizeof *daemon));
  daemon->root = root;
  daemon->vici_uri = vici_uri;
  daemon->conf = must(su_sprintf(daemon->home, "%s/connections-%d.conf", folder, getpid()));
  daemon->fifo = must(su_sprintf(daemon->home, "%s/updown-%d", folder, getpid()));
  TAILQ_INIT(&daemon->tunnels);
  /* Open for writing too, or each hook that exits would end the input. */
  const int fd = mkfifo(daemon->fifo, 0600) == 0 ? open(daemon->fifo, O_RDWR | O_CLOEXEC) : -1;
  if (fd < 0) {
    complain("cannot make %s: %s", daemon->fifo, strerror(errno));
    su_home_unref(daemon->home);
    return NULL;
  }
  daemon->reports = line_reader_new(root, fd, on_report, daemon);
  return daemon;
}

void charon_free(charon* daemon) {
  line_reader_free(daemon->reports);
  unlink(daemon->fifo);
  unlink(daemon->conf);
  su_home_unref(daemon->home);
}

tunnel* tunnel_open(charon* daemon, const tunnel_settings* settings,
                    const tunnel_listener* listener, void* owner) {
  tunnel* self = must(su_home_new(sizeof *self));
  self->name = must(su_sprintf(self->home, "mayday-%d-%u", getpid(), ++daemon->opened));
  self->section = swanctl_connection(self->home, self->name, settings, daemon->fifo);
  if (!self->section) {
    su_home_unref(self->home);
    return NULL;
  }
  self->daemon = daemon;
  self->state = QUEUED;
  self->timer = loop_timer(daemon->root);
  self->listener = listener;
  self->owner = owner;
  TAILQ_INSERT_TAIL(&daemon->tunnels, self, link);
  load_next(daemon);
  return self;
}

void tunnel_give_up(tunnel* self) {
  if (self->state == INITIATING) {
    fail_in(self, GRACE_MS);
  } else if (self->state != UP) {
    tunnel_close(self);
  }
}

void tunnel_close(tunnel* self) {
  if (self->state == CLOSING) return;
  SWANCTL(self, CLOSING, "--terminate", "--ike", self->name, "--force", "--timeout", "2");
  load_next(self->daemon);
}
