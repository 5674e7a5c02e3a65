#include "properties.h"

#include <stdio.h>
#include <string.h>

static void append(char* text, size_t size, const char* word, const char* end) {
  const size_t used = strlen(text);
  if (used + strlen(word) + strlen(end) < size)
    snprintf(text + used, size - used, "%s%s", word, end);
}

static bool read_value(sd_bus_message* message, const property* row, void* member) {
  if (*row->type == 'q' || *row->type == 'u')
    return sd_bus_message_read(message, row->type, member) > 0;
  memset(member, 0, row->size);
  const char* word = NULL;
  if (*row->type == 'b') {
    int value = 0;
    if (sd_bus_message_read(message, "b", &value) <= 0) return false;
    *(bool*)member = value;
  } else if (*row->type == 's') {
    if (sd_bus_message_read(message, "s", &word) <= 0) return false;
    append(member, row->size, word, "");
  } else {
    if (sd_bus_message_enter_container(message, 'a', "s") <= 0) return false;
    while (sd_bus_message_read(message, "s", &word) > 0) append(member, row->size, word, " ");
    sd_bus_message_exit_container(message);
  }
  return true;
}

bool read_property(sd_bus_message* message, const property* table, void* target) {
  const char* name = NULL;
  if (sd_bus_message_read(message, "s", &name) <= 0) return false;
  const property* row = table;
  while (row->name && strcmp(row->name, name) != 0) ++row;
  if (!row->name || sd_bus_message_enter_container(message, 'v', row->type) <= 0) {
    return sd_bus_message_skip(message, "v") >= 0;
  }
  return read_value(message, row, (char*)target + row->offset) &&
         sd_bus_message_exit_container(message) >= 0;
}

bool read_properties(sd_bus_message* message, const property* table, void* target) {
  if (sd_bus_message_enter_container(message, 'a', "{sv}") <= 0) return false;
  while (sd_bus_message_enter_container(message, 'e', "sv") > 0) {
    if (!read_property(message, table, target)) return false;
    sd_bus_message_exit_container(message);
  }
  return sd_bus_message_exit_container(message) >= 0;
}

void read_objects(sd_bus_message* message, bool (*each)(sd_bus_message* message, void* owner),
                  void* owner) {
  if (sd_bus_message_enter_container(message, 'a', "(oa{sv})") <= 0) return;
  while (sd_bus_message_enter_container(message, 'r', "oa{sv}") > 0 && each(message, owner)) {
    sd_bus_message_exit_container(message);
  }
}

bool has_word(const char* words, const char* word) {
  const size_t length = strlen(word);
  for (const char* at = words; *at; at = strchr(at, ' ') + 1) {
    if (strncmp(at, word, length) == 0 && at[length] == ' ') return true;
  }
  return false;
}
