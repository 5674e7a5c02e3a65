/* A user agent whose emergency calls Mayday directs: with IMS over untrusted WLAN, and through the
 * modems of oFono. See docs/lab.md. */
#include <ares.h>
#include <stdlib.h>

#include "agent.h"
#include "cellular.h"
#include "common.h"
#include "console.h"
#include "ordinary.h"
#include "wlan.h"

static void power_on(agent* host) {
  const options* given = &host->given;
  const mayday_event_device device = {MAYDAY_HEAD_DEVICE, .imei = given->imei};
  const mayday_event_sim sim = {MAYDAY_HEAD_SIM,
                                .state = given->imsi ? MAYDAY_CARD_READY : MAYDAY_CARD_ABSENT,
                                .imsi = given->imsi, .mnc_length = mnc_length_of(given)};
  agent_report(host, &device.head);
  agent_report(host, &sim.head);
}

static void power_off(agent* host) {
  const mayday_event_power_off event = {MAYDAY_HEAD_POWER_OFF};
  agent_report(host, &event.head);
  cellular_stop(host->modems);
  ordinary_drop(host);
  bearer* each = NULL;
  LIST_FOREACH(each, &host->bearers, link) { bearer_close(each); }
  while (!LIST_EMPTY(&host->bearers)) loop_step(host->root);
}

static bool run(agent* host) {
  host->ike = charon_new(host->root, host->given.vici, host->given.folder);
  if (!host->ike) return false;
  const bool started = agent_start(host);
  if (started) {
    power_on(host);
    wlan_watch* wlan = wlan_start(host);
    host->modems = cellular_start(host);
    console_run(host);
    wlan_stop(wlan);
    power_off(host);
    agent_stop(host);
  }
  charon_free(host->ike);
  return started;
}

int main(int argc, char* argv[]) {
  agent host = {.given = read_options(argc, argv)};
  host.card = card_identities_of(host.given.imsi, mnc_length_of(&host.given));
  su_init();
  ares_library_init(ARES_LIB_INIT_ALL);
  /* Unlike epoll, poll takes standard input when that is a file. */
  su_port_prefer(su_poll_port_create, su_poll_clone_start);
  host.root = must(su_root_create(NULL));
  const bool succeeded = run(&host);
  su_root_destroy(host.root);
  ares_library_cleanup();
  su_deinit();
  return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
