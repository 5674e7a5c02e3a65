#include "wlan.h"

#include <errno.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common.h"

struct wlan_watch {
  agent* host;
  int changes; /* A netlink socket, or -1 if no interface is watched. */
  int watch;
};

static bool is_connected(const wlan_watch* self) {
  if (self->changes < 0) return true;
  struct ifreq link = {0};
  snprintf(link.ifr_name, sizeof link.ifr_name, "%s", self->host->given.link);
  return ioctl(self->changes, SIOCGIFFLAGS, &link) == 0 && (link.ifr_flags & IFF_RUNNING);
}

/* Tunnels and calls stay as they are. The engine decides how long a gap may last. */
static void report(wlan_watch* self) {
  self->host->wlan_connected = is_connected(self);
  tell("wlan %s", self->host->wlan_connected ? "up" : "down");
  const mayday_event_wlan wlan = {MAYDAY_HEAD_WLAN, .connected = self->host->wlan_connected,
                                  .mcc = self->host->given.mcc, .preferred = true,
                                  .bssid = self->host->given.bssid};
  agent_report(self->host, &wlan.head);
}

/* The message says only that some interface has changed, so it is dropped unread. */
static int on_change(su_root_magic_t* magic UNUSED, su_wait_t* wait UNUSED, void* owner) {
  wlan_watch* self = owner;
  recv(self->changes, NULL, 0, MSG_DONTWAIT);
  if (is_connected(self) != self->host->wlan_connected) report(self);
  return 0;
}

static int open_changes(const char* link) {
  if (if_nametoindex(link) == 0) complain("--link: there is no interface %s yet", link);
  const struct sockaddr_nl group = {.nl_family = AF_NETLINK, .nl_groups = RTMGRP_LINK};
  const int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, NETLINK_ROUTE);
  if (fd >= 0 && bind(fd, (const struct sockaddr*)&group, sizeof group) == 0) return fd;
  complain("cannot watch %s, so it counts as connected: %s", link, strerror(errno));
  if (fd >= 0) close(fd);
  return -1;
}

wlan_watch* wlan_start(agent* host) {
  const char* link = host->given.link;
  wlan_watch* self = must(malloc(sizeof *self));
  *self = (wlan_watch){.host = host, .changes = link ? open_changes(link) : -1};
  if (self->changes >= 0) {
    self->watch = loop_watch(host->root, self->changes, SU_WAIT_IN, on_change, self);
  }
  report(self);
  return self;
}

void wlan_stop(wlan_watch* self) {
  if (self->changes >= 0) {
    su_root_deregister(self->host->root, self->watch);
    close(self->changes);
  }
  free(self);
}
