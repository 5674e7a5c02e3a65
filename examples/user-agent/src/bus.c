#include "bus.h"

#include <stdlib.h>
#include <string.h>

#include "common.h"

enum { RETRY_MS = 1000 };

struct bus {
  su_root_t* root;
  const char* address;
  sd_bus* connection; /* Null between two connections. */
  int watch;
  int last_error; /* So that the same complaint is not made each second. */
  su_timer_t* timer;
  const bus_listener* listener;
  void* owner;
};

static void on_timer(su_root_magic_t* magic, su_timer_t* timer, void* owner);

static void disconnect(bus* self) {
  if (self->watch) su_root_deregister(self->root, self->watch);
  self->watch = 0;
  self->connection = sd_bus_close_unref(self->connection);
}

static void try_again_later(bus* self, int error) {
  if (error != self->last_error) complain("no bus at %s: %s", self->address, strerror(-error));
  self->last_error = error;
  disconnect(self);
  su_timer_set_interval(self->timer, on_timer, self, RETRY_MS);
}

static void process(bus* self) {
  int result = 0;
  do {
    result = sd_bus_process(self->connection, NULL);
  } while (result > 0);
  if (result == 0) {
    su_root_eventmask(self->root, self->watch, sd_bus_get_fd(self->connection),
                      sd_bus_get_events(self->connection));
    return;
  }
  try_again_later(self, result);
  self->listener->lost(self->owner);
}

static int on_ready(su_root_magic_t* magic UNUSED, su_wait_t* wait UNUSED, void* owner) {
  process(owner);
  return 0;
}

/* Returns a negative errno value if it fails. Calls have no timeout here: the engine has its own,
 * and even a late reply to Dial names a call that must be hung up. */
static int start(bus* self) {
  int result = sd_bus_new(&self->connection);
  if (result >= 0) result = sd_bus_set_address(self->connection, self->address);
  if (result >= 0) result = sd_bus_set_bus_client(self->connection, true);
  if (result >= 0) result = sd_bus_set_method_call_timeout(self->connection, UINT64_MAX);
  return result >= 0 ? sd_bus_start(self->connection) : result;
}

static void on_timer(su_root_magic_t* magic UNUSED, su_timer_t* timer UNUSED, void* owner) {
  bus* self = owner;
  if (!self->connection) {
    const int result = start(self);
    if (result < 0) {
      try_again_later(self, result);
      return;
    }
    self->watch =
        loop_watch(self->root, sd_bus_get_fd(self->connection), SU_WAIT_IN, on_ready, self);
    self->listener->connected(self->owner, self->connection);
  }
  process(self);
}

bus* bus_open(su_root_t* root, const char* address, const bus_listener* listener, void* owner) {
  bus* self = must(malloc(sizeof *self));
  *self = (bus){.root = root,
                .address = address,
                .timer = loop_timer(root),
                .listener = listener,
                .owner = owner};
  su_timer_set_interval(self->timer, on_timer, self, 0);
  return self;
}

void bus_close(bus* self) {
  disconnect(self);
  su_timer_destroy(self->timer);
  free(self);
}

sd_bus* bus_connection(bus* self) {
  if (self->connection) su_timer_set_interval(self->timer, on_timer, self, 0);
  return self->connection;
}
