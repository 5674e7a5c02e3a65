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
  order.headers = must(su_sprintf(home,
                                  "Expires: %u\r\n"
                                  "Supported: path\r\n"
                                  "Authorization: Digest username=\"%s\", realm=\"%s\", "
                                  "uri=\"%s\", nonce=\"\", response=\"\"\r\n",
                                  expires, what->private_identity, what->domain, order.uri));
  return send_and_free(endpoint, &order, home);
}

/* TS 24.229 5.1.3.1, 5.1.6.8. The agent reports no location, so it is never asked to send one. */
bool send_invite(sip_endpoint* endpoint, sip_order order, const char* uri,
                 const mayday_action_invite* what) {
  su_home_t home[1] = {SU_HOME_INIT(home)};
  const char* identity =
      *what->p_preferred_identity
          ? must(su_sprintf(home, "P-Preferred-Identity: %s\r\n", what->p_preferred_identity))
          : "";
  order.method = sip_method_invite;
  order.pcscf = what->pcscf;
  order.uri = uri;
  order.from = what->from;
  order.to = must(su_sprintf(home, "<%s>", uri));
  order.contact_uri_parameters = "";
  order.contact_parameters = what->contact_parameters;
  order.headers =
      must(su_sprintf(home, "%sAccept: application/sdp, application/3gpp-ims+xml\r\n", identity));
  return send_and_free(endpoint, &order, home);
}
