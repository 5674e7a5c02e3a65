// A SIP message can hold anything, so a masked one is built afresh from what the engine reads in
// it.

#include <algorithm>
#include <chrono>

#include "facts/situation.hpp"
#include "mask.hpp"
#include "mayday/detail/inspector.hpp"
#include "mayday/sip/uri.hpp"
#include "sip/early_media.hpp"
#include "sip/text_stream.hpp"
#include "stand_ins.hpp"

namespace mayday::detail {
namespace {

using Values = std::vector<std::string_view>;

/// More than an engine holds, since it passes over a response that comes late.
constexpr std::ptrdiff_t paths_kept_of_each_origin = 4;

// TS 24.229 7.6
std::string body_of(const AlternativeService& service) {
  std::string content;
  if (service.emergency) content += "<type>emergency</type>";
  if (service.emergency_registration) content += "<action>emergency-registration</action>";
  if (service.anonymous_emergency_call) content += "<action>anonymous-emergencycall</action>";
  if (content.empty()) return {};
  return "<ims-3gpp version='1'><alternative-service>" + content +
         "</alternative-service></ims-3gpp>";
}

/// What an identity says of an emergency service (TS 24.229 5.1.6.10), or else a stand-in.
std::string service_or_stand_in(std::string_view uri, const Engine& engine) {
  if (const auto urn = ServiceUrn::parse(uri)) return std::string(urn->view());
  if (const auto number = number_in_uri(uri)) {
    const auto digits = number->text();
    const auto listed = [&](Slot slot) { return engine.classify(digits, slot).is_emergency(); };
    if (listed(Slot::first) || listed(Slot::second)) return "tel:" + std::string(digits.view());
  }
  return std::string(stand_in::sip_uri);
}

}  // namespace

void Mask::hide(event::SipResponse& response, Secrets<10> secrets) {
  if (Inspector::passes_over(secrets.engine, response)) {
    response = {response.id, "SIP/2.0 200 OK\r\nCSeq: 1 MASKED\r\n\r\n"};
    return;
  }
  Problems problems;
  const SipReading reading = response.message.empty()
                                 ? read_sip_response(response.parts, problems)
                                 : read_sip_response(response.message, problems);
  const unsigned status = effective_status(reading.status, response.message);
  const bool mentions_text =
      mentions_text_stream(response.message.empty() ? response.parts.body : response.message);
  response = {response.id};
  SipParts& parts = response.parts;
  parts.status = status;
  if (reading.status == 0) return;

  Values contact(problems.size(), stand_in::malformed);  // Each gives one warning again.
  if (reading.contact_urn) contact.push_back(keep(*reading.contact_urn));
  parts.contact = keep(contact);
  parts.p_asserted_identity = asserted_identities(reading, secrets.engine);
  parts.body = keep(body_of(reading.alternative_service));
  if (!parts.body.empty()) parts.content_type = "application/3gpp-ims+xml";
  if (reading.msd_acknowledged && status / 100 == 2) {
    parts.content_type = "application/EmergencyCallData.Control+xml";
    parts.body = "<EmergencyCallData.Control><ack received='true'/></EmergencyCallData.Control>";
  }
  if ((reading.text_declined || mentions_text) && status < 300 && parts.body.empty()) {
    parts.content_type = "application/sdp";
    parts.body =
        reading.text_declined ? "v=0\r\nm=text 0 RTP/AVP 98" : "v=0\r\nm=text 9 RTP/AVP 98";
  }
  if (reading.geolocation_error != 0) {
    parts.geolocation_error = keep(std::to_string(reading.geolocation_error));
  }
  if (!reading.default_identity.empty()) {
    Values identities;
    for (const std::string_view uri : {reading.default_identity, reading.tel_identity}) {
      const std::string_view identity = stand_in::identity_like(uri);
      if (!uri.empty())
        identities.push_back(identity == stand_in::malformed ? stand_in::bad_uri : identity);
    }
    parts.p_associated_uri = keep(identities);
  }
  parts.path = alias_of_path(reading.last_path, std::nullopt);
  parts.expires = reading.expires;
  if (reading.sec_agree_unsupported) parts.unsupported = keep(Values{"sec-agree"});
  if (const auto wait = reading.retry_after) {
    parts.retry_after =
        keep(std::to_string(std::chrono::ceil<std::chrono::seconds>(*wait).count()));
  }
}

Span<std::string_view> Mask::asserted_identities(const SipReading& reading, const Engine& engine) {
  Values identities;
  const auto add = [&](std::string_view uri) {
    if (std::count(identities.begin(), identities.end(), uri) == 0) identities.push_back(keep(uri));
  };
  for (const std::string_view uri : reading.asserted_identities) {
    const std::size_t before = identities.size();
    // RFC 3261 19.1.4 is not transitive, so one URI may equal several that differ.
    for (const Path& path : paths_) {
      if (same_sip_uri(uri, path.uri)) add(path.alias);
    }
    const std::string masked = service_or_stand_in(uri, engine);
    if (identities.size() == before || masked != stand_in::sip_uri) add(masked);
  }
  return keep(identities);
}

Span<std::string_view> Mask::alias_of_path(std::string_view uri, std::optional<Slot> slot) {
  if (path_uri(uri).empty()) return {};
  const auto same = [&](const Path& path) { return path.uri == uri; };
  const auto known = std::find_if(paths_.begin(), paths_.end(), same);
  const std::string alias = known != paths_.end()
                                ? known->alias
                                : "sip:pcscf" + std::to_string(++paths_seen_) + ".invalid";
  paths_.push_back({slot, std::string(uri), alias});

  const auto same_origin = [&](const Path& path) { return path.slot == slot; };
  if (std::count_if(paths_.begin(), paths_.end(), same_origin) > paths_kept_of_each_origin) {
    paths_.erase(std::find_if(paths_.begin(), paths_.end(), same_origin));
  }
  return keep(Values{keep(alias)});
}

}  // namespace mayday::detail
