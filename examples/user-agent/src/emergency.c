#include "emergency.h"

#include "requests.h"

static void on_records(void* owner, const mayday_strings* records) {
  agent* host = owner;
  host->query = NULL;
  if (!records) {
    agent_answer(host, host->query_id, FAILED);
    return;
  }
  const mayday_event_done done = {MAYDAY_HEAD_DONE, .id = host->query_id, .records = *records};
  agent_report(host, &done.head);
}

outcome emergency_resolve(agent* host, mayday_request_id id, const mayday_action_resolve* what) {
  emergency_give_up(host, host->query_id);
  host->query = dns_start(host->root, host->given.dns, what->name, what->type, on_records, host);
  host->query_id = id;
  return host->query ? STARTED : FAILED;
}

void emergency_give_up(agent* host, mayday_request_id id) {
  if (!host->query || host->query_id != id) return;
  dns_cancel(host->query);
  host->query = NULL;
}

/* Also after a cancel: the engine then has the tunnel released. swanctl does not report the
 * EMERGENCY_SUPPORT notify, so that stays unknown. */
static void on_up(bearer* opened, mayday_strings pcscfs) {
  const mayday_event_done done = {MAYDAY_HEAD_DONE, .id = opened->opened_by, .pcscf = pcscfs};
  agent_report(opened->host, &done.head);
}

static void on_gone(const bearer* gone) {
  if (gone->state == BEARER_OPENING) {
    agent_answer(gone->host, gone->opened_by, FAILED);
  } else if (gone->state == BEARER_UP) {
    const mayday_event_bearer_lost lost = {MAYDAY_HEAD_BEARER_LOST, .opened_by = gone->opened_by};
    agent_report(gone->host, &lost.head);
  } else {
    agent_answer(gone->host, gone->released_by, DONE);
  }
}

static const bearer_listener on_bearer = {on_up, on_gone};

outcome emergency_open(agent* host, mayday_request_id id, const mayday_action_open_tunnel* what) {
  const tunnel_settings settings = {what->address, what->idi, what->idr, what->method};
  return bearer_open(host, id, &settings, &on_bearer) ? STARTED : FAILED;
}

outcome emergency_release(agent* host, mayday_request_id id,
                          const mayday_action_release_tunnel* what) {
  bearer* each = NULL;
  LIST_FOREACH(each, &host->bearers, link) {
    if (each->opened_by != what->opened_by) continue;
    each->released_by = id;
    bearer_close(each);
    return STARTED;
  }
  return DONE;
}

/* That of the tunnel which a request has opened, or null if it is not up. */
static sip_endpoint* endpoint_of(const agent* host, mayday_request_id opened_by) {
  const bearer* each = NULL;
  LIST_FOREACH(each, &host->bearers, link) {
    if (each->opened_by == opened_by) return each->sip;
  }
  return NULL;
}

outcome emergency_register(agent* host, mayday_request_id id, const mayday_action_register* what) {
  const sip_order order = {.id = id, .listener = &agent_sip_listener, .owner = host};
  return send_register(endpoint_of(host, what->over), order, what) ? STARTED : FAILED;
}

outcome emergency_invite(agent* host, mayday_request_id id, const mayday_action_invite* what) {
  const sip_order order = {.id = id, .listener = &agent_sip_listener, .owner = host};
  return send_invite(endpoint_of(host, what->over), order, what->urn, what) ? STARTED : FAILED;
}
