/* A modem as oFono shows it. There is one for each SIM slot. */
#ifndef UA_MODEM_H
#define UA_MODEM_H

#include <mayday/mayday.h>

enum { MODEM_COUNT = 2, PATH_SIZE = 128 };

/* The D-Bus interfaces that matter. All but the first come and go with the modem's state. */
typedef enum { PART_DEVICE, PART_CARD, PART_NETWORK, PART_CALLS, PART_COUNT } modem_part;

typedef enum { PART_ABSENT, PART_ASKED, PART_KNOWN } part_state;

typedef struct modem_device {
  bool powered;
  bool online;
  char type[16];
  char serial[24];
  char interfaces[2048];
} modem_device;

typedef struct modem_card {
  bool present;
  char pin_required[24];
  char imsi[16];
  char mnc[4];
} modem_card;

typedef struct modem_network {
  char status[16];
  char technology[8];
  char mcc[4];
  char mnc[4];
  uint16_t area;
  uint32_t cell_id;
} modem_network;

typedef struct modem {
  struct ofono* service;
  mayday_slot slot;
  char path[PATH_SIZE]; /* Kept while the modem is away, so that it gets its slot back. */
  part_state parts[PART_COUNT];
  /* Each of these is zeroed while its part is absent. */
  modem_device device;
  modem_card card;
  modem_network network;
  char emergency_numbers[256];
} modem;

#endif
