#include "process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common.h"

struct process {
  pid_t pid;
  line_reader* output;
  process_listener* listener;
  void* owner;
};

/* Only for a child that is already exiting. True if it succeeded. */
static bool reap(process* child) {
  int status = 0;
  const bool reaped = waitpid(child->pid, &status, 0) == child->pid;
  line_reader_free(child->output);
  free(child);
  return reaped && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

/* The end of its output shows that the child is exiting. */
static void on_output(void* owner, char* line) {
  if (line) return;
  const process ended = *(process*)owner;
  ended.listener(ended.owner, reap(owner));
}

/* Returns an errno value, or 0. */
static int spawn(const char* const argv[], int output, pid_t* pid) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
  const int error = posix_spawnp(pid, argv[0], &files, NULL, (char* const*)argv, environ);
  posix_spawn_file_actions_destroy(&files);
  return error;
}

process* process_start(su_root_t* root, const char* const argv[], process_listener* listener,
                       void* owner) {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) {
    complain("cannot make a pipe for %s: %s", argv[0], strerror(errno));
    return NULL;
  }
  pid_t pid = 0;
  const int error = spawn(argv, ends[1], &pid);
  close(ends[1]);
  if (error) {
    complain("cannot start %s: %s", argv[0], strerror(error));
    close(ends[0]);
    return NULL;
  }
  process* child = must(malloc(sizeof *child));
  *child = (process){pid, line_reader_new(root, ends[0], on_output, child), listener, owner};
  return child;
}

void process_kill(process* child) {
  kill(child->pid, SIGKILL);
  reap(child);
}
