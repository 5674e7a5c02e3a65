#include "ordinary.h"

#include <sofia-sip/sip_header.h>

#include "common.h"
#include "requests.h"

enum { MAX_PATH_ENTRIES = 8 };

static void end_step(agent* host, ordinary_step step, outcome result) {
  const mayday_request_id id = host->ordinary.request;
  if (id != 0) {
    agent_answer(host, id, result);
    return;
  }
  while (result == DONE && step != ORDINARY_REGISTER) result = ordinary_take_step(host, 0, ++step);
  if (result == FAILED) complain("there is no ordinary service");
}

static void on_addresses(void* owner, const mayday_strings* addresses) {
  agent* host = owner;
  ordinary_service* service = &host->ordinary;
  const bool found = addresses && addresses->count > 0;
  service->query = NULL;
  snprintf(service->epdg, sizeof service->epdg, "%s", found ? addresses->items[0] : "");
  end_step(host, ORDINARY_SELECT, found ? DONE : FAILED);
}

static outcome select_epdg(agent* host) {
  ordinary_service* service = &host->ordinary;
  if (service->query) dns_cancel(service->query);
  service->query = dns_start(host->root, host->given.dns, host->given.epdg, MAYDAY_RECORD_ADDRESS,
                             on_addresses, host);
  return service->query ? STARTED : FAILED;
}

static void on_up(bearer* opened, mayday_strings pcscfs) {
  agent* host = opened->host;
  ordinary_service* service = &host->ordinary;
  snprintf(service->pcscf, sizeof service->pcscf, "%s", pcscfs.count > 0 ? pcscfs.items[0] : "");
  const mayday_event_epdg epdg = {MAYDAY_HEAD_EPDG, .connected = true, .name = host->given.epdg,
                                  .address = service->epdg, .plmn = host->card.plmn};
  agent_report(host, &epdg.head);
  end_step(host, ORDINARY_OPEN, DONE);
}

static void on_gone(const bearer* gone) {
  agent* host = gone->host;
  /* The engine already knows of one that was dropped. */
  if (gone != host->ordinary.tunnel) return;
  host->ordinary.tunnel = NULL;
  if (gone->state == BEARER_OPENING) {
    end_step(host, ORDINARY_OPEN, FAILED);
    return;
  }
  const mayday_event_ims ims = {MAYDAY_HEAD_IMS, .registered = false};
  const mayday_event_epdg epdg = {MAYDAY_HEAD_EPDG, .connected = false};
  agent_report(host, &ims.head);
  agent_report(host, &epdg.head);
}

static sip_endpoint* endpoint_of(const agent* host) {
  return host->ordinary.tunnel ? host->ordinary.tunnel->sip : NULL;
}

static outcome open_tunnel(agent* host) {
  static const bearer_listener on_bearer = {on_up, on_gone};
  ordinary_service* service = &host->ordinary;
  if (endpoint_of(host)) return DONE;
  ordinary_drop(host);
  /* The IDr is the APN (TS 24.302 7.2.2.1). */
  const tunnel_settings settings = {service->epdg, host->card.nai, "ims", MAYDAY_EAP_AKA};
  service->tunnel = bearer_open(host, service->request, &settings, &on_bearer);
  return service->tunnel ? STARTED : FAILED;
}

static void report_registration(agent* host, const sip_t* response) {
  su_home_t home[1] = {SU_HOME_INIT(home)};
  const char* path[MAX_PATH_ENTRIES];
  size_t count = 0;
  for (const sip_path_t* entry = response->sip_path; entry && count < MAX_PATH_ENTRIES;
       entry = entry->r_next) {
    path[count++] = must(url_as_string(home, entry->r_url));
  }
  const mayday_event_ims ims = {MAYDAY_HEAD_IMS, .registered = true, .access = MAYDAY_ACCESS_WLAN,
                                .path = {path, count}};
  agent_report(host, &ims.head);
  su_home_deinit(home);
  tell("registered");
}

static void on_register_response(void* owner, mayday_request_id id UNUSED, const sip_t* response,
                                 const char* text UNUSED) {
  const int status_class = response ? response->sip_status->st_status / 100 : 0;
  if (status_class == 1) return;
  if (status_class == 2) report_registration(owner, response);
  end_step(owner, ORDINARY_REGISTER, status_class == 2 ? DONE : FAILED);
}

static outcome send_registration(agent* host) {
  static const sip_listener on_sip = {.response = on_register_response};
  const sip_order order = {.id = host->ordinary.request, .listener = &on_sip, .owner = host};
  const mayday_action_register what = {.pcscf = host->ordinary.pcscf,
                                       .domain = host->card.domain,
                                       .public_identity = host->card.public_identity,
                                       .private_identity = host->card.private_identity,
                                       .contact_uri_parameters = "",
                                       .contact_parameters = ""};
  return send_register(endpoint_of(host), order, &what) ? STARTED : FAILED;
}

outcome ordinary_take_step(agent* host, mayday_request_id id, ordinary_step step) {
  if (!*host->card.plmn || !host->given.epdg) return FAILED;
  host->ordinary.request = id;
  if (step == ORDINARY_SELECT) return select_epdg(host);
  return step == ORDINARY_OPEN ? open_tunnel(host) : send_registration(host);
}

void ordinary_attach(agent* host) {
  if (ordinary_take_step(host, 0, ORDINARY_SELECT) == FAILED) {
    complain("ordinary service needs a card and --epdg");
  }
}

bool ordinary_is_up(const agent* host) { return host->wlan_connected && endpoint_of(host); }

outcome ordinary_call(agent* host, mayday_request_id id, const mayday_action_normal_call* what) {
  su_home_t home[1] = {SU_HOME_INIT(home)};
  char* number = must(su_alloc(home, url_esclen(what->number, "#") + 1));
  url_escape(number, what->number, "#");
  /* TS 24.229 5.1.2A.1.3, 5.1.2A.1.5 */
  const char* uri =
      number[0] == '+'
          ? must(su_sprintf(home, "tel:%s", number))
          : must(su_sprintf(home, "tel:%s;phone-context=%s", number, host->card.domain));
  const sip_order order = {.id = id, .listener = &agent_sip_listener, .owner = host};
  const mayday_action_invite invite = {
      .pcscf = host->ordinary.pcscf,
      .from = must(su_sprintf(home, "<%s>", host->card.public_identity)),
      .contact_parameters = "",
      .withhold = what->withhold};
  const bool sent = send_invite(endpoint_of(host), order, uri, &invite);
  su_home_deinit(home);
  return sent ? STARTED : FAILED;
}

void ordinary_give_up(agent* host, mayday_request_id id) {
  ordinary_service* service = &host->ordinary;
  if (!service->query || service->request != id) return;
  dns_cancel(service->query);
  service->query = NULL;
}

void ordinary_drop(agent* host) {
  ordinary_give_up(host, host->ordinary.request);
  if (host->ordinary.tunnel) bearer_close(host->ordinary.tunnel);
  host->ordinary.tunnel = NULL;
}
