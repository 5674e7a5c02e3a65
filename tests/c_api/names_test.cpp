#include <cstdint>
#include <set>
#include <string>

#include "mayday/mayday.h"
#include "support/catch.hpp"

namespace mayday::test {
namespace {

/// The names from `first` on, until a value has none.
std::string names_from(std::uint32_t first, const char* (*name_of_value)(std::uint32_t)) {
  std::string all = name_of_value(first);
  for (std::uint32_t value = first + 1; *name_of_value(value) != '\0'; ++value) {
    all.append(" ").append(name_of_value(value));
  }
  return all;
}

}  // namespace

TEST_CASE("each C value has the name that docs/formats.md gives it") {
  CHECK(names_from(MAYDAY_RAT_NONE, mayday_rat_name) == "none gsm umts lte nr");
  CHECK(names_from(MAYDAY_ACCESS_CELLULAR, mayday_access_name) == "cellular wlan");
  CHECK(names_from(MAYDAY_MEDIA_VOICE, mayday_media_name) == "voice non_voice rtt");
  CHECK(names_from(MAYDAY_NODE_EPDG, mayday_node_name) == "epdg n3iwf pdg");
  CHECK(names_from(MAYDAY_MESSAGE_SENT, mayday_message_state_name) == "sent failed");
  CHECK(names_from(MAYDAY_PREFER_ANY, mayday_scan_preference_name) ==
        "any normal_service limited_service");
  CHECK(names_from(MAYDAY_IDENTITY_GUTI, mayday_attach_identity_name) == "guti imsi imei");
  CHECK(names_from(MAYDAY_RECORD_ADDRESS, mayday_record_type_name) == "address naptr");
  CHECK(names_from(MAYDAY_EAP_AKA, mayday_eap_method_name) ==
        "eap_aka eap_aka_prime eap_sim eap_tls eap_3gpp_limited_service eap_5g");
  CHECK(names_from(MAYDAY_NETWORK_HOME, mayday_network_name) == "home visited");
  CHECK(names_from(MAYDAY_SECURITY_IMS_AKA, mayday_security_name) == "ims_aka giba");
  CHECK(names_from(MAYDAY_MSD_NONE, mayday_msd_name) == "none invite in_band");
  CHECK(names_from(MAYDAY_CALL_RECOGNISED, mayday_call_state_name) ==
        "recognised trying ringing connected ended cancelled failed");
  CHECK(names_from(MAYDAY_SOURCE_NONE, mayday_source_name) ==
        "none extended_list local_list card wlan me policy national request network");
  CHECK(names_from(MAYDAY_ROUTING_EMERGENCY, mayday_routing_name) == "emergency ordinary_first");
  CHECK(names_from(MAYDAY_DOMAIN_PS, mayday_domain_name) == "ps cs wlan");
  CHECK(names_from(MAYDAY_ENDING_CALLER, mayday_ending_name) == "caller far_end dropped power_off");
  CHECK(names_from(MAYDAY_CALLBACK_ORDINARY, mayday_callback_verdict_name) ==
        "ordinary possible psap_callback");
}

TEST_CASE("a C value that stands for absence, or for nothing, has no name") {
  CHECK(std::string(mayday_domain_name(MAYDAY_DOMAIN_NONE)).empty());
  CHECK(std::string(mayday_ending_name(MAYDAY_ENDING_NONE)).empty());
  CHECK(std::string(mayday_rat_name(UINT32_MAX)).empty());
}

TEST_CASE("each result has a sentence of its own, and the unknown ones share another") {
  std::set<std::string> sentences;
  for (const mayday_result result :
       {MAYDAY_OK, MAYDAY_ERROR_NULL, MAYDAY_ERROR_SIZE, MAYDAY_ERROR_VALUE, MAYDAY_ERROR_POLICY}) {
    CHECK_THAT(mayday_result_text(result), Catch::Matchers::EndsWith("."));
    CHECK(sentences.insert(mayday_result_text(result)).second);
  }
  CHECK(sentences.insert(mayday_result_text(1000)).second);
  CHECK_FALSE(sentences.insert(mayday_result_text(1001)).second);
}

}  // namespace mayday::test
