// Raw 380s with their XML bodies to a verdict, in Mayday and in Sofia-SIP with pugixml.

#include <benchmark/benchmark.h>
#include <sofia-sip/msg.h>
#include <sofia-sip/sip.h>
#include <sofia-sip/sip_header.h>

#include <array>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "mayday/sip/alternative_service.hpp"

namespace {

struct Sample {
  std::string message;
  std::string_view service;
};

std::string body_of(std::size_t variant) {
  const std::array<std::string, 3> bodies{
      R"(<ims-3gpp version="1"><alternative-service><type>emergency</type><reason/>)"
      "</alternative-service></ims-3gpp>",
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<ims-3gpp version=\"1\">\n"
      "  <alternative-service>\n    <type>emergency</type>\n"
      "    <reason>This number is an emergency number here</reason>\n"
      "  </alternative-service>\n</ims-3gpp>\n",
      R"(<ims-3gpp version="1"><alternative-service><type>emergency</type><reason>sos</reason>)"
      "<action>emergency-registration</action></alternative-service></ims-3gpp>"};
  return bodies.at(variant % bodies.size());
}

/// The messages differ in service, body, header order and form, and in the length of their lines,
/// so that the processor cannot learn one of them by heart.
Sample sample(std::size_t number) {
  constexpr std::array<std::string_view, 5> services{"police", "ambulance", "fire", "marine",
                                                     "mountain"};
  const std::string_view service = services.at(number % services.size());
  const std::string body = body_of(number);
  const std::string token = std::to_string(number * 7919) + std::string(number % 23, 'x');
  const bool is_compact = number % 4 == 0;  // RFC 3261 7.3.3
  std::vector<std::string> headers{
      "Via: SIP/2.0/UDP 192.0.2.2:5060;branch=z9hG4bK" + token,
      "From: <sip:ue@ims.example>;tag=" + token,
      "To: <tel:123>;tag=a6c85cf",
      (is_compact ? "i: " : "Call-ID: ") + token + "@192.0.2.2",
      "CSeq: 1 INVITE",
      (is_compact ? "m: <urn:service:sos." : "Contact: <urn:service:sos.") + std::string(service) +
          ">",
      "P-Asserted-Identity: <sip:pcscf.ims.example;lr>",
      std::string(is_compact ? "c" : "Content-Type") + ": application/3gpp-ims+xml",
      "Content-Length: " + std::to_string(body.size())};
  if (number % 7 < 2) headers.push_back("P-Charging-Vector: icid-value=" + token);
  std::string message = "SIP/2.0 380 Alternative Service\r\n";
  for (std::size_t i = 0; i < headers.size(); ++i) {
    message += headers[(i + number / 2) % headers.size()] + "\r\n";
  }
  return {message + "\r\n" + body, service};
}

/// Times `is_emergency` over the samples in turn, once it has said yes to each.
template <class Read>
void time_reader(benchmark::State& state, const Read& is_emergency) {
  constexpr std::size_t count = 256;
  std::vector<Sample> samples;
  for (std::size_t number = 0; number < count; ++number) {
    if (!is_emergency(samples.emplace_back(sample(number)))) {
      return state.SkipWithError("a 380 was misread");
    }
  }
  std::size_t next = 0;
  for ([[maybe_unused]] const auto iteration : state)
    benchmark::DoNotOptimize(is_emergency(samples[next++ % count]));
}

void read_380(benchmark::State& state) {
  time_reader(state, [](const Sample& given) {
    mayday::Problems problems;
    const mayday::SipReading reading = mayday::read_sip_response(given.message, problems);
    return judge_380(reading, "sip:pcscf.ims.example;lr") == mayday::RedirectVerdict::emergency &&
           reading.alternative_service.emergency && reading.contact_urn &&
           reading.contact_urn->sub_services() == given.service;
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
  time_reader(state, [](const Sample& given) {
    const std::string& message = given.message;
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
