/* The command line. No address has a default. */
#ifndef UA_OPTIONS_H
#define UA_OPTIONS_H

/* Null if left out. */
typedef struct options {
  const char* dns;
  const char* vici;
  const char* folder;
  const char* link;
  const char* bssid;
  const char* imei;
  const char* mcc;
  const char* imsi;
  const char* mnc_length;
  const char* epdg;
  const char* record;
  const char* ofono_bus;
} options;

/* Ends the program after --help, and with status 2 after a mistake. */
options read_options(int argc, char* argv[]);

/* 2 or 3, or 0 without a card. */
unsigned mnc_length_of(const options* given);

#endif
