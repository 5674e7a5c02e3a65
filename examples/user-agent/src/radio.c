#include "radio.h"

#include "common.h"

static int on_reply(sd_bus_message* reply, void* owner, sd_bus_error* error UNUSED) {
  sd_bus_slot** request = owner;
  *request = sd_bus_slot_unref(*request);
  const sd_bus_error* refusal = sd_bus_message_get_error(reply);
  if (refusal) complain("oFono did not put the modem online: %s", refusal->name);
  return 0;
}

void radio_wake(const modem* which, sd_bus_slot** request) {
  if (*request || which->parts[PART_DEVICE] != PART_KNOWN || which->device.online) return;
  sd_bus_call_method_async(ofono_bus(which), request, OFONO, which->path, OFONO_MODEM,
                           "SetProperty", on_reply, request, "sv",
                           which->device.powered ? "Online" : "Powered", "b", 1);
}
