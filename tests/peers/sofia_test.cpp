#include "peers/absent_peer.hpp"
#include "support/catch.hpp"
#include "support/random_380.hpp"

#ifdef MAYDAY_HAVE_SOFIA
#include <sofia-sip/msg.h>
#include <sofia-sip/sip_extra.h>
#include <sofia-sip/sip_header.h>
#include <sofia-sip/sip_parser.h>

#include <memory>
#endif

using namespace mayday;
using namespace mayday::test;

namespace {

struct PeerReading {
  std::string contact_urn;
  std::vector<std::string> identities;
};

#ifdef MAYDAY_HAVE_SOFIA

PeerReading read_with_sofia(const std::string& text) {
  // Only the extended parser knows P-Asserted-Identity.
  static const msg_mclass_t* const parser = sip_extend_mclass(nullptr);
  const std::unique_ptr<msg_t, decltype(&msg_destroy)> message(
      msg_make(parser, 0, text.data(), static_cast<ssize_t>(text.size())), msg_destroy);
  REQUIRE(message != nullptr);
  const sip_t* sip = sip_object(message.get());
  REQUIRE(sip->sip_error == nullptr);

  PeerReading reading;
  for (const auto* contact = sip->sip_contact; contact != nullptr; contact = contact->m_next) {
    const std::string uri = url_as_string(msg_home(message.get()), contact->m_url);
    if (reading.contact_urn.empty() && uri.rfind("urn:", 0) == 0) reading.contact_urn = uri;
  }
  for (const auto* id = sip_p_asserted_identity(sip); id != nullptr; id = id->paid_next) {
    reading.identities.emplace_back(url_as_string(msg_home(message.get()), id->paid_url));
  }
  return reading;
}

#else

PeerReading read_with_sofia(const std::string&) {
  leave_for_lack_of("the package libsofia-sip-ua-dev, installed before CMake runs");
}

#endif

}  // namespace

TEST_CASE("Sofia-SIP reads the same Contact and asserted identities from generated 380s") {
  const Random380 made(GENERATE(range(0U, 2000U)));
  CAPTURE(made.message);
  const PeerReading peer = read_with_sofia(made.message);
  Problems problems;
  const SipReading reading = read_sip_response(made.message, problems);
  REQUIRE(contact_urn_in(reading) == peer.contact_urn);
  REQUIRE(identities_in(reading) == peer.identities);
}
