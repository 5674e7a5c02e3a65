#include "requests.h"

#include <sofia-sip/su_alloc.h>

#include "common.h"

/* In seconds (TS 24.229 5.1.1.2.1). */
enum { USUAL_EXPIRES = 600000 };

static bool send_and_free(sip_endpoint* endpoint, const sip_order* order, su_home_t* home) {
  const bool sent = endpoint && sip_send(endpoint, order);
  su_home_deinit(home);
  return sent;
}

/* Nothing if the value is null or empty. */
static const char* header(su_home_t* home, const char* name, const char* value) {
  return value && *value ? must(su_sprintf(home, "%s: %s\r\n", name, value)) : "";
}

static const char* access_headers(su_home_t* home, const char* access, const char* last_cell) {
  return must(su_strcat(home, header(home, "P-Access-Network-Info", access),
                        header(home, "Cellular-Network-Info", last_cell)));
}

/* TS 24.229 5.1.1.2.1, 5.1.1.2.2. There is no card to answer a challenge with, so no sec-agree is
 * offered, and a 401 goes to the engine as any other refusal does. A refresh is the same request,
 * since the endpoint numbers all its REGISTERs in one series. */
bool send_register(sip_endpoint* endpoint, sip_order order, const mayday_action_register* what) {
  su_home_t home[1] = {SU_HOME_INIT(home)};
  const unsigned expires = what->expires > USUAL_EXPIRES ? what->expires : USUAL_EXPIRES;
  order.method = sip_method_register;
  order.pcscf = what->pcscf;
  order.uri = must(su_sprintf(home, "sip:%s", what->domain));
  order.from = order.to = must(su_sprintf(home, "<%s>", what->public_identity));
  order.contact_uri_parameters = what->contact_uri_parameters;
  order.contact_parameters = what->contact_parameters;
  order.headers = must(
      su_sprintf(home,
                 "Expires: %u\r\n"
                 "Supported: path\r\n"
                 "Authorization: Digest username=\"%s\", realm=\"%s\", "
                 "uri=\"%s\", nonce=\"\", response=\"\"\r\n%s",
                 expires, what->private_identity, what->domain, order.uri,
                 access_headers(home, what->p_access_network_info, what->cellular_network_info)));
  return send_and_free(endpoint, &order, home);
}

/* TS 24.229 5.1.3.1, 5.1.6.8. The route starts at the P-CSCF (5.1.2A.1.1). */
bool send_invite(sip_endpoint* endpoint, sip_order order, const char* uri,
                 const mayday_action_invite* what) {
  su_home_t home[1] = {SU_HOME_INIT(home)};
  order.method = sip_method_invite;
  order.pcscf = what->pcscf;
  order.uri = uri;
  order.from = what->from;
  order.to = must(su_sprintf(home, "<%s>", uri));
  order.contact_uri_parameters = "";
  order.contact_parameters = what->contact_parameters;
  order.location = what->pidf_lo;
  order.headers = must(
      su_sprintf(home,
                 "Route: <sip:%s:5060;lr>\r\n"
                 "Accept: application/sdp, application/3gpp-ims+xml\r\n"
                 "%s%s%s",
                 what->pcscf, header(home, "P-Preferred-Identity", what->p_preferred_identity),
                 header(home, "Privacy", what->withhold ? "id" : ""),
                 access_headers(home, what->p_access_network_info, what->cellular_network_info)));
  return send_and_free(endpoint, &order, home);
}
