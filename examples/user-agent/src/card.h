/* The identities that ordinary service derives from an IMSI (TS 23.003 13.2 to 13.4B, 19.3.2). */
#ifndef UA_CARD_H
#define UA_CARD_H

/* All empty without a card. */
typedef struct card_identities {
  char plmn[8];
  char nai[64];
  char domain[40];
  char private_identity[64];
  char public_identity[72];
} card_identities;

/* `imsi` is null without a card. An MNC of unknown length is taken to have three digits. */
card_identities card_identities_of(const char* imsi, unsigned mnc_digits);

#endif
