#include "card.h"

#include <stdio.h>
#include <string.h>

card_identities card_identities_of(const char* imsi, unsigned mnc_digits) {
  card_identities card = {0};
  if (!imsi || strlen(imsi) < 6) return card;
  const int mnc_length = mnc_digits == 2 ? 2 : 3;
  char network[32];
  snprintf(network, sizeof network, "mnc%s%.*s.mcc%.3s.3gppnetwork.org", mnc_length == 2 ? "0" : "",
           mnc_length, imsi + 3, imsi);
  snprintf(card.plmn, sizeof card.plmn, "%.3s-%.*s", imsi, mnc_length, imsi + 3);
  snprintf(card.nai, sizeof card.nai, "0%.15s@nai.epc.%s", imsi, network);
  snprintf(card.domain, sizeof card.domain, "ims.%s", network);
  snprintf(card.private_identity, sizeof card.private_identity, "%.15s@%s", imsi, card.domain);
  snprintf(card.public_identity, sizeof card.public_identity, "sip:%s", card.private_identity);
  return card;
}
