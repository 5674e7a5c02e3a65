#include "ofono.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"
#include "properties.h"

struct ofono {
  bus* link;
  modem modems[MODEM_COUNT];
  const ofono_listener* listener;
  void* owner;
};

static int on_part(sd_bus_message* reply, modem* which, modem_part part);
static int on_card(sd_bus_message* reply, void* which, sd_bus_error* error UNUSED) {
  return on_part(reply, which, PART_CARD);
}
static int on_network(sd_bus_message* reply, void* which, sd_bus_error* error UNUSED) {
  return on_part(reply, which, PART_NETWORK);
}
static int on_calls(sd_bus_message* reply, void* which, sd_bus_error* error UNUSED) {
  return on_part(reply, which, PART_CALLS);
}

static const struct {
  const char* interface;
  sd_bus_message_handler_t on_reply; /* To GetProperties. */
  property table[7];
} parts[PART_COUNT] = {
    {OFONO_MODEM,
     NULL,
     {PROPERTY("Powered", "b", modem, device.powered),
      PROPERTY("Online", "b", modem, device.online), PROPERTY("Type", "s", modem, device.type),
      PROPERTY("Serial", "s", modem, device.serial),
      PROPERTY("Interfaces", "as", modem, device.interfaces)}},
    {OFONO ".SimManager",
     on_card,
     {PROPERTY("Present", "b", modem, card.present),
      PROPERTY("PinRequired", "s", modem, card.pin_required),
      PROPERTY("SubscriberIdentity", "s", modem, card.imsi),
      PROPERTY("MobileNetworkCode", "s", modem, card.mnc)}},
    {OFONO ".NetworkRegistration",
     on_network,
     {PROPERTY("Status", "s", modem, network.status),
      PROPERTY("Technology", "s", modem, network.technology),
      PROPERTY("MobileCountryCode", "s", modem, network.mcc),
      PROPERTY("MobileNetworkCode", "s", modem, network.mnc),
      PROPERTY("LocationAreaCode", "q", modem, network.area),
      PROPERTY("CellId", "u", modem, network.cell_id)}},
    {OFONO_CALLS, on_calls, {PROPERTY("EmergencyNumbers", "as", modem, emergency_numbers)}}};

static void drop_part(modem* which, modem_part part) {
  which->parts[part] = PART_ABSENT;
  for (const property* row = parts[part].table; row->name; ++row) {
    memset((char*)which + row->offset, 0, row->size);
  }
}

/* Asks for each part that has appeared, and forgets each that has gone. */
static void note_change(modem* which) {
  for (modem_part part = PART_CARD; part < PART_COUNT; ++part) {
    if (!has_word(which->device.interfaces, parts[part].interface)) {
      drop_part(which, part);
    } else if (which->parts[part] == PART_ABSENT) {
      which->parts[part] = PART_ASKED;
      sd_bus_call_method_async(ofono_bus(which), NULL, OFONO, which->path, parts[part].interface,
                               "GetProperties", parts[part].on_reply, which, "");
    }
  }
  /* oFono does not signal that these go with the card. */
  if (!which->card.present) which->card = (modem_card){0};
  which->service->listener->changed(which->service->owner, which);
}

static int on_part(sd_bus_message* reply, modem* which, modem_part part) {
  if (which->parts[part] == PART_ABSENT || sd_bus_message_is_method_error(reply, NULL)) return 0;
  if (read_properties(reply, parts[part].table, which)) which->parts[part] = PART_KNOWN;
  note_change(which);
  return 0;
}

static modem* modem_at(ofono* self, const char* path) {
  for (size_t i = 0; i < MODEM_COUNT; ++i) {
    if (strcmp(self->modems[i].path, path) == 0) return &self->modems[i];
  }
  return NULL;
}

/* The slot that it had, or else the first that is free. */
static modem* slot_for(ofono* self, const char* path) {
  modem* found = modem_at(self, path);
  for (size_t i = 0; i < MODEM_COUNT && !found; ++i) {
    if (self->modems[i].parts[PART_DEVICE] == PART_ABSENT) found = &self->modems[i];
  }
  return found;
}

/* Of the modems that a message shows, the first two by path. oFono lists them in no useful order.
 */
typedef struct shortlist {
  modem shown[MODEM_COUNT + 1];
  size_t count;
} shortlist;

static int by_path(const void* a, const void* b) {
  return strcmp(((const modem*)a)->path, ((const modem*)b)->path);
}

static bool read_modem(sd_bus_message* message, void* owner) {
  shortlist* list = owner;
  const char* path = NULL;
  modem shown = {0};
  if (sd_bus_message_read(message, "o", &path) <= 0 ||
      !read_properties(message, parts[PART_DEVICE].table, &shown)) {
    return false;
  }
  /* oFono also lists the phones that are paired over Bluetooth. */
  if (strcmp(shown.device.type, "hfp") == 0 || strlen(path) >= PATH_SIZE) return true;
  snprintf(shown.path, sizeof shown.path, "%s", path);
  list->shown[list->count] = shown;
  qsort(list->shown, list->count + 1, sizeof shown, by_path);
  if (list->count < MODEM_COUNT) ++list->count;
  return true;
}

static void add_modems(ofono* self, const shortlist* list) {
  for (const modem* shown = list->shown; shown < list->shown + list->count; ++shown) {
    modem* which = slot_for(self, shown->path);
    if (!which) continue;
    memcpy(which->path, shown->path, sizeof which->path);
    which->device = shown->device;
    which->parts[PART_DEVICE] = PART_KNOWN;
    note_change(which);
  }
}

static void remove_modem(modem* which) {
  if (!which || which->parts[PART_DEVICE] == PART_ABSENT) return;
  drop_part(which, PART_DEVICE);
  note_change(which);
}

static void on_lost(void* owner) {
  for (mayday_slot slot = 0; slot < MODEM_COUNT; ++slot) remove_modem(ofono_modem(owner, slot));
}

static int on_modems(sd_bus_message* reply, void* owner, sd_bus_error* error UNUSED) {
  shortlist list = {0};
  if (!sd_bus_message_is_method_error(reply, NULL)) read_objects(reply, read_modem, &list);
  add_modems(owner, &list);
  return 0;
}

static void list_modems(ofono* self) {
  sd_bus_call_method_async(bus_connection(self->link), NULL, OFONO, "/", OFONO ".Manager",
                           "GetModems", on_modems, self, "");
}

/* oFono has started or stopped. */
static int on_new_owner(sd_bus_message* message, void* owner, sd_bus_error* error UNUSED) {
  const char* new_owner = "";
  sd_bus_message_read(message, "sss", NULL, NULL, &new_owner);
  on_lost(owner);
  if (*new_owner) list_modems(owner);
  return 0;
}

static int on_signal(sd_bus_message* message, void* owner, sd_bus_error* error UNUSED) {
  ofono* self = owner;
  modem* which = modem_at(self, sd_bus_message_get_path(message));
  for (modem_part part = 0; which && part < PART_COUNT; ++part) {
    if (sd_bus_message_is_signal(message, parts[part].interface, "PropertyChanged") > 0) {
      if (which->parts[part] != PART_KNOWN) return 0;
      if (read_property(message, parts[part].table, which)) note_change(which);
      return 0;
    }
  }
  const char* path = NULL;
  if (sd_bus_message_is_signal(message, OFONO ".Manager", "ModemAdded") > 0) {
    shortlist list = {0};
    if (read_modem(message, &list)) add_modems(self, &list);
  } else if (sd_bus_message_is_signal(message, OFONO ".Manager", "ModemRemoved") > 0) {
    if (sd_bus_message_read(message, "o", &path) > 0) remove_modem(modem_at(self, path));
  } else {
    self->listener->signal(self->owner, message);
  }
  return 0;
}

static void on_connected(void* owner, sd_bus* connection) {
  sd_bus_add_match_async(connection, NULL,
                         "type='signal',sender='org.freedesktop.DBus',"
                         "member='NameOwnerChanged',arg0='" OFONO "'",
                         on_new_owner, NULL, owner);
  sd_bus_match_signal_async(connection, NULL, OFONO, NULL, NULL, NULL, on_signal, NULL, owner);
  list_modems(owner);
}

ofono* ofono_open(su_root_t* root, const char* bus_address, const ofono_listener* listener,
                  void* owner) {
  static const bus_listener on_bus = {on_connected, on_lost};
  ofono* self = must(malloc(sizeof *self));
  *self = (ofono){.listener = listener, .owner = owner};
  for (mayday_slot slot = 0; slot < MODEM_COUNT; ++slot) {
    self->modems[slot] = (modem){.service = self, .slot = slot};
  }
  self->link = bus_open(root, bus_address, &on_bus, self);
  return self;
}

void ofono_close(ofono* self) {
  bus_close(self->link);
  free(self);
}

modem* ofono_modem(ofono* self, mayday_slot slot) { return &self->modems[slot]; }

sd_bus* ofono_bus(const modem* which) { return bus_connection(which->service->link); }
