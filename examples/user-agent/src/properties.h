/* Reads oFono's properties out of D-Bus messages, into the members of a struct. */
#ifndef UA_PROPERTIES_H
#define UA_PROPERTIES_H

#include <stdbool.h>
#include <stddef.h>
#include <systemd/sd-bus.h>

/* A row of a table that ends with a null name. The D-Bus type gives that of the member: bool for
 * "b", uint16_t for "q", uint32_t for "u", and an array of char for "s" and "as". The words of an
 * "as" are kept with a space after each. Text that does not fit is left out, not cut. */
typedef struct property {
  const char* name;
  const char* type;
  size_t offset;
  size_t size;
} property;

#define PROPERTY(name, type, owner, member) \
  { name, type, offsetof(owner, member), sizeof(((owner*)0)->member) }

/* One name and value, as in PropertyChanged. What the table lacks is passed over. False if the
 * message has no such thing. */
bool read_property(sd_bus_message* message, const property* table, void* target);

/* A dictionary of them, as from GetProperties. */
bool read_properties(sd_bus_message* message, const property* table, void* target);

/* Calls `each` for every object in a list, such as the reply to GetModems or GetCalls. It must read
 * the object's path and its dictionary. */
void read_objects(sd_bus_message* message, bool (*each)(sd_bus_message* message, void* owner),
                  void* owner);

/* Whether the words of an "as" have this one. */
bool has_word(const char* words, const char* word);

#endif
