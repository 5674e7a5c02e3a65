#include "modem_facts.h"

#include <string.h>

#include "common.h"
#include "properties.h"

enum { MAX_NUMBERS = 64 };

mayday_service service_of(const modem* which) {
  const char* status = which->network.status;
  if (has_word("registered roaming ", status)) return MAYDAY_SERVICE_NORMAL;
  return strcmp(status, "denied") == 0 ? MAYDAY_SERVICE_LIMITED : MAYDAY_SERVICE_NONE;
}

/* A cell needs a RAT, and not every modem names one. No route depends on it here. */
static mayday_rat rat_of(const char* technology) {
  if (strcmp(technology, "nr") == 0) return MAYDAY_RAT_NR;
  if (strcmp(technology, "lte") == 0) return MAYDAY_RAT_LTE;
  return has_word("umts hspa hsdpa hsupa ", technology) ? MAYDAY_RAT_UMTS : MAYDAY_RAT_GSM;
}

/* oFono shows neither ims_voice nor emergency_bearers, and cannot ask for a bearer. */
void report_cell(agent* host, const modem* which) {
  const modem_network* network = &which->network;
  mayday_event_cellular cell = {MAYDAY_HEAD_CELLULAR, .slot = which->slot,
                                .service = service_of(which), .modem_selects_domain = true};
  char plmn[8] = "";
  if (cell.service != MAYDAY_SERVICE_NONE) {
    if (*network->mcc && *network->mnc) {
      snprintf(plmn, sizeof plmn, "%s-%s", network->mcc, network->mnc);
    }
    cell.plmn = plmn;
    cell.rat = rat_of(network->technology);
    cell.area = network->area;
    cell.cell_id = *network->technology ? network->cell_id : 0; /* Its form depends on the RAT. */
  }
  if (cell.service == MAYDAY_SERVICE_NORMAL) {
    cell.roaming = strcmp(network->status, "roaming") == 0 ? MAYDAY_YES : MAYDAY_NO;
  }
  tell("modem %u cell %s", which->slot + 1, *plmn ? plmn : "unknown");
  agent_report(host, &cell.head);
}

/* False while oFono is still reading the card. PIN2 and PUK2 bar no call. */
static bool read_state(const modem_card* card, mayday_card_state* state) {
  const bool is_locked = *card->pin_required && !has_word("none pin2 puk2 ", card->pin_required);
  *state = !card->present ? MAYDAY_CARD_ABSENT : is_locked ? MAYDAY_CARD_LOCKED : MAYDAY_CARD_READY;
  return *state != MAYDAY_CARD_READY || *card->imsi;
}

/* oFono merges the card's emergency numbers with the network's, and gives no categories. */
static void report_card(agent* host, const modem* which) {
  mayday_event_sim sim = {MAYDAY_HEAD_SIM, .slot = which->slot, .imsi = which->card.imsi,
                          .mnc_length = (uint32_t)strlen(which->card.mnc)};
  if (!read_state(&which->card, &sim.state)) return;
  char words[sizeof which->emergency_numbers];
  memcpy(words, which->emergency_numbers, sizeof words);
  mayday_listed_number numbers[MAX_NUMBERS];
  size_t count = 0;
  char* rest = words;
  for (const char* word = NULL; count < MAX_NUMBERS && (word = strtok_r(NULL, " ", &rest));) {
    numbers[count++] = (mayday_listed_number){.number = word};
  }
  sim.numbers = (mayday_numbers){numbers, count, sizeof numbers[0]};
  const bool is_ready = sim.state == MAYDAY_CARD_READY;
  if (which->slot == MAYDAY_SLOT_FIRST) {
    host->card = card_identities_of(is_ready ? sim.imsi : NULL, sim.mnc_length);
  }
  tell("modem %u card %s", which->slot + 1, is_ready ? "ready" : "not ready");
  agent_report(host, &sim.head);
}

static bool is_same_card(const modem* a, const modem* b) {
  return b->parts[PART_CARD] == PART_KNOWN && a->card.present == b->card.present &&
         strcmp(a->card.pin_required, b->card.pin_required) == 0 &&
         strcmp(a->card.imsi, b->card.imsi) == 0 && strcmp(a->card.mnc, b->card.mnc) == 0 &&
         strcmp(a->emergency_numbers, b->emergency_numbers) == 0;
}

static bool is_same_cell(const modem_network* a, const modem_network* b) {
  return strcmp(a->status, b->status) == 0 && strcmp(a->technology, b->technology) == 0 &&
         strcmp(a->mcc, b->mcc) == 0 && strcmp(a->mnc, b->mnc) == 0 && a->area == b->area &&
         a->cell_id == b->cell_id;
}

/* A device and a card that oFono no longer shows are still there, and WLAN can use them. */
void report_changes(agent* host, const modem* which, modem* told) {
  const modem before = *told;
  *told = *which;
  const bool is_shown = which->parts[PART_DEVICE] == PART_KNOWN;
  if (which->parts[PART_DEVICE] != before.parts[PART_DEVICE]) {
    tell("modem %u %s", which->slot + 1, is_shown ? "found" : "lost");
  }
  const char* imei = which->device.serial;
  if (which->slot == MAYDAY_SLOT_FIRST && *imei && strcmp(imei, before.device.serial) != 0) {
    const mayday_event_device device = {MAYDAY_HEAD_DEVICE, .imei = imei};
    agent_report(host, &device.head);
  }
  if (which->parts[PART_CARD] == PART_KNOWN && !is_same_card(which, &before)) {
    report_card(host, which);
  }
  if (strcmp(which->path, before.path) != 0 || !is_same_cell(&which->network, &before.network)) {
    report_cell(host, which);
  }
}
