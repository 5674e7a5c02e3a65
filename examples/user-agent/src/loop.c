#include "loop.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "common.h"

void loop_step(su_root_t* root) { su_root_step(root, 1000); }

su_timer_t* loop_timer(su_root_t* root) { return must(su_timer_create(su_root_task(root), 0)); }

int loop_watch(su_root_t* root, int fd, int events, su_wakeup_f ready, void* owner) {
  su_wait_t wait = SU_WAIT_INIT;
  su_wait_create(&wait, fd, events);
  const int index = su_root_register(root, &wait, ready, owner, su_pri_normal);
  if (index < 0) must(NULL);
  return index;
}

struct line_reader {
  su_root_t* root;
  int fd;
  int watch; /* 0 after the end of input. */
  line_listener* listener;
  void* owner;
  size_t length; /* Goes on counting when `line` is full. */
  char line[4096];
};

static void end_line(line_reader* reader) {
  const size_t length = reader->length;
  reader->length = 0;
  if (length >= sizeof reader->line) {
    complain("passing over a line of %zu bytes", length);
    return;
  }
  reader->line[length] = '\0';
  reader->listener(reader->owner, reader->line);
}

static void end_input(line_reader* reader) {
  su_root_deregister(reader->root, reader->watch);
  reader->watch = 0;
  if (reader->length > 0) end_line(reader);
  reader->listener(reader->owner, NULL);
}

static int on_readable(su_root_magic_t* magic UNUSED, su_wait_t* wait UNUSED, void* owner) {
  line_reader* reader = owner;
  char chunk[1024];
  const ssize_t size = read(reader->fd, chunk, sizeof chunk);
  if (size == 0 || (size < 0 && errno != EAGAIN && errno != EINTR)) end_input(reader);
  for (ssize_t i = 0; i < size; ++i) {
    if (chunk[i] == '\n') {
      end_line(reader);
    } else if (reader->length++ < sizeof reader->line) {
      reader->line[reader->length - 1] = chunk[i];
    }
  }
  return 0;
}

line_reader* line_reader_new(su_root_t* root, int fd, line_listener* listener, void* owner) {
  line_reader* reader = must(malloc(sizeof *reader));
  *reader = (line_reader){.root = root, .fd = fd, .listener = listener, .owner = owner};
  reader->watch = loop_watch(root, fd, SU_WAIT_IN, on_readable, reader);
  return reader;
}

void line_reader_free(line_reader* reader) {
  if (reader->watch) su_root_deregister(reader->root, reader->watch);
  close(reader->fd);
  free(reader);
}
