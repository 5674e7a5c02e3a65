#include "swanctl_conf.h"

#include <string.h>

#include "common.h"

/* The packaged strongSwan has no card and no EAP-3GPP-LimitedService. EAP-MD5 stands in for the
 * one, and EAP-TLS without a client certificate for the other. */
static const char* stand_in_for(mayday_eap_method method) {
  const bool without_card = method == MAYDAY_EAP_TLS || method == MAYDAY_EAP_3GPP_LIMITED_SERVICE;
  return without_card ? "eap-tls" : "eap-md5";
}

char* swanctl_connection(su_home_t* home, const char* name, const tunnel_settings* settings,
                         const char* fifo) {
  if (!is_ipv4_address(settings->address) || !is_plain(settings->idi, "@.-_!") ||
      !is_plain(settings->idr, ".-_")) {
    return NULL;
  }
  /* The DNS attributes stand in for P_CSCF_IP4_ADDRESS. "1<>" opens the FIFO without waiting. */
  return must(
      su_sprintf(home,
                 "  %s {\n"
                 "    version = 2\n"
                 "    remote_addrs = %s\n"
                 "    vips = 0.0.0.0\n"
                 "    local {\n"
                 "      auth = %s\n"
                 "      id = \"userfqdn:%s\"\n"
                 "    }\n"
                 "    remote {\n"
                 "      auth = pubkey\n"
                 "      id = \"fqdn:%s\"\n"
                 "    }\n"
                 "    children {\n"
                 "      %s {\n"
                 "        remote_ts = 0.0.0.0/0\n"
                 "        updown = \"echo $PLUTO_CONNECTION $PLUTO_VERB $PLUTO_MY_SOURCEIP4_1"
                 " $PLUTO_DNS4_1 $PLUTO_DNS4_2 $PLUTO_DNS4_3 $PLUTO_DNS4_4 1<>%s\"\n"
                 "      }\n"
                 "    }\n"
                 "  }\n",
                 name, settings->address, stand_in_for(settings->method), settings->idi,
                 settings->idr, name, fifo));
}

bool read_updown_report(char* line, updown_report* report) {
  char* rest = NULL;
  *report = (updown_report){.name = strtok_r(line, " ", &rest)};
  const char* verb = strtok_r(NULL, " ", &rest);
  report->inner_address = strtok_r(NULL, " ", &rest);
  if (!report->inner_address) return false;
  report->up = strncmp(verb, "up-", 3) == 0;
  const char* pcscf = NULL;
  while (report->pcscf_count < MAX_PCSCFS && (pcscf = strtok_r(NULL, " ", &rest))) {
    report->pcscfs[report->pcscf_count++] = pcscf;
  }
  return true;
}
