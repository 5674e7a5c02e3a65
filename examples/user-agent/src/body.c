#include "body.h"

#include <inttypes.h>
#include <sofia-sip/su_uniqueid.h>
#include <stdio.h>

#include "common.h"

/* There is no media, so the offer is inactive. */
static const char* sdp_offer(su_home_t* home, const char* address) {
  return must(su_sprintf(home,
                         "v=0\r\no=- 1 1 IN IP4 %s\r\ns=-\r\nc=IN IP4 %s\r\nt=0 0\r\n"
                         "m=audio 9 RTP/AVP 0\r\na=inactive\r\n",
                         address, address));
}

/* RFC 6442 4.1, 4.2. The part is optional to handle, so that no one refuses the call for it. A
 * random token serves as the boundary, which no address can then contain, and as the part's id. */
static sip_body with_location(su_home_t* home, const char* offer,
                              const mayday_location_object* location) {
  char document[MAYDAY_PIDF_LO_SIZE];
  mayday_write_pidf_lo(location, document, sizeof document);
  char token[17];
  snprintf(token, sizeof token, "%016" PRIx64, su_random64());
  const char* offer_part =
      offer ? must(su_sprintf(home, "--%s\r\nContent-Type: application/sdp\r\n\r\n%s\r\n", token,
                              offer))
            : "";
  return (sip_body){.type = must(su_sprintf(home, "multipart/mixed;boundary=%s", token)),
                    .payload = must(su_sprintf(home,
                                               "%s--%s\r\n"
                                               "Content-Type: application/pidf+xml\r\n"
                                               "Content-ID: <%s@anonymous.invalid>\r\n"
                                               "Content-Disposition: render;handling=optional\r\n"
                                               "\r\n%s\r\n--%s--\r\n",
                                               offer_part, token, token, document, token)),
                    .headers = must(su_sprintf(home,
                                               "Geolocation: <cid:%s@anonymous.invalid>\r\n"
                                               "Geolocation-Routing: yes\r\n",
                                               token))};
}

sip_body make_body(su_home_t* home, const char* media_address,
                   const mayday_location_object* location) {
  const char* offer = media_address ? sdp_offer(home, media_address) : NULL;
  if (location) return with_location(home, offer, location);
  return (sip_body){.type = offer ? "application/sdp" : NULL, .payload = offer};
}
