// A raw 380 with its XML body to a verdict, in Mayday and in Sofia-SIP with pugixml.

#include <benchmark/benchmark.h>
#include <sofia-sip/msg.h>
#include <sofia-sip/sip.h>
#include <sofia-sip/sip_header.h>

#include <pugixml.hpp>
#include <string_view>

#include "mayday/sip/alternative_service.hpp"

namespace {

constexpr std::string_view message =
    "SIP/2.0 380 Alternative Service\r\n"
    "Via: SIP/2.0/UDP 192.0.2.2:5060;branch=z9hG4bK776asdhds\r\n"
    "From: <sip:ue@ims.example>;tag=1928301774\r\n"
    "To: <tel:123>;tag=a6c85cf\r\n"
    "Call-ID: a84b4c76e66710@192.0.2.2\r\n"
    "CSeq: 1 INVITE\r\n"
    "Contact: <urn:service:sos.police>\r\n"
    "P-Asserted-Identity: <sip:pcscf.ims.example;lr>\r\n"
    "Content-Type: application/3gpp-ims+xml\r\n"
    "Content-Length: 107\r\n"
    "\r\n"
    "<ims-3gpp version=\"1\"><alternative-service><type>emergency</type><reason/>"
    "</alternative-service></ims-3gpp>";

/// Times `is_police_emergency`, once it has said yes.
template <class Read>
void time_reader(benchmark::State& state, const Read& is_police_emergency) {
  if (!is_police_emergency()) return state.SkipWithError("the 380 was misread");
  for ([[maybe_unused]] const auto iteration : state)
    benchmark::DoNotOptimize(is_police_emergency());
}

void read_380(benchmark::State& state) {
  time_reader(state, [] {
    mayday::Problems problems;
    const mayday::SipReading reading = mayday::read_sip_response(message, problems);
    return judge_380(reading, "sip:pcscf.ims.example;lr") == mayday::RedirectVerdict::emergency &&
           reading.alternative_service.emergency && reading.contact_urn &&
           reading.contact_urn->sub_services() == "police";
  });
}

bool has_emergency_body(const sip_payload_t& payload) {
  pugi::xml_document body;
  body.load_buffer(payload.pl_data, payload.pl_len);
  const auto service = body.child("ims-3gpp").child("alternative-service");
  return std::string_view(service.child_value("type")) == "emergency";
}

/// The peer is spared the trust check.
void sofia_and_pugixml(benchmark::State& state) {
  time_reader(state, [] {
    msg_t* parsed =
        msg_make(sip_default_mclass(), 0, message.data(), static_cast<ssize_t>(message.size()));
    const sip_t* sip = sip_object(parsed);
    const bool verdict = sip != nullptr && sip->sip_status->st_status == 380 &&
                         sip->sip_contact != nullptr && has_emergency_body(*sip->sip_payload);
    msg_destroy(parsed);
    return verdict;
  });
}

BENCHMARK(read_380);
BENCHMARK(sofia_and_pugixml);

}  // namespace
