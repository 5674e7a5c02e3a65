#include "attach_checks.hpp"

namespace mayday::test {

TEST_CASE_METHOD(AttachCase,
                 "published attach: an MME that is not set up for it rejects even a valid UE") {
  CHECK(at(AttachStep::attach_request) ==
        handled(StepHandling::performed, Rule::mme_request_taken));
  mme.emergency_attach = false;
  check_rejected(AttachStep::attach_request, Rule::mme_not_configured, Cause::network_failure);
  ue.standing = UeStanding::no_imsi;
  check_rejected(AttachStep::attach_request, Rule::mme_not_configured, Cause::imei_not_accepted);
}

TEST_CASE_METHOD(AttachCase,
                 "published attach: an authenticated UE in limited service keeps its IMSI") {
  ue.standing = UeStanding::restricted;
  CHECK(at(AttachStep::authentication) ==
        handled(StepHandling::performed, Rule::mme_authenticated));
  CHECK(at(AttachStep::imei_transfer) == handled(StepHandling::encrypted, Rule::mme_imei_transfer));
  CHECK(at(AttachStep::location_update) ==
        handled(StepHandling::performed, Rule::mme_location_updated));
  CHECK(at(AttachStep::subscription_check) ==
        handled(StepHandling::skipped, Rule::mme_restrictions_unchecked));
  CHECK(at(AttachStep::subscriber_identity) ==
        handled(StepHandling::performed, Rule::mme_imsi_used));
}

TEST_CASE_METHOD(AttachCase,
                 "published attach: an IMSI that fails authentication is passed on, marked") {
  ue.standing = UeStanding::unauthenticated;
  CHECK(at(AttachStep::authentication) ==
        handled(StepHandling::failure_ignored, Rule::mme_authentication_waived));
  CHECK(at(AttachStep::imei_transfer) == handled(StepHandling::in_clear, Rule::mme_imei_transfer));
  CHECK(at(AttachStep::location_update) ==
        handled(StepHandling::skipped, Rule::mme_location_withheld));
  CHECK(at(AttachStep::subscriber_identity) ==
        handled(StepHandling::overridden, Rule::mme_imsi_marked));
}

TEST_CASE_METHOD(AttachCase,
                 "published attach: skipping authentication leaves a valid UE unauthenticated") {
  mme.skip_authentication = true;
  CHECK(at(AttachStep::authentication) ==
        handled(StepHandling::skipped, Rule::mme_authentication_waived));
  CHECK(at(AttachStep::subscriber_identity) ==
        handled(StepHandling::overridden, Rule::mme_imsi_marked));
}

TEST_CASE_METHOD(AttachCase,
                 "published attach: a UE without an IMSI is known by the IMEI of its request") {
  ue.standing = UeStanding::no_imsi;
  CHECK(at(AttachStep::authentication) ==
        handled(StepHandling::skipped, Rule::mme_authentication_waived));
  CHECK(at(AttachStep::imei_transfer) == handled(StepHandling::skipped, Rule::mme_imei_known));
  CHECK(at(AttachStep::location_update) ==
        handled(StepHandling::skipped, Rule::mme_location_withheld));
  CHECK(at(AttachStep::subscriber_identity) ==
        handled(StepHandling::overridden, Rule::mme_imei_used));
}

TEST_CASE_METHOD(AttachCase,
                 "published attach: a blocked IMEI stops it only if the operator says so") {
  CHECK(at(AttachStep::eir_check) == handled(StepHandling::performed, Rule::mme_eir_optional));
  ue.imei_blocked = true;
  CHECK(at(AttachStep::eir_check) ==
        handled(StepHandling::failure_ignored, Rule::mme_imei_blocked));
  mme.eir_check = EirCheck::skipped;
  CHECK(at(AttachStep::eir_check) == handled(StepHandling::skipped, Rule::mme_eir_optional));
  mme.eir_check = EirCheck::enforced;
  check_rejected(AttachStep::eir_check, Rule::mme_imei_blocked, Cause::illegal_me);
}

TEST_CASE_METHOD(AttachCase,
                 "published attach: the location update may fail, but may not be skipped") {
  mme.skip_location_update = true;
  ue.location_update_fails = true;
  CHECK(at(AttachStep::location_update) ==
        handled(StepHandling::failure_ignored, Rule::mme_location_failure_ignored));
  CHECK(decision().admission.admitted());
}

TEST_CASE_METHOD(AttachCase,
                 "published attach: the bearer comes from the network's emergency configuration") {
  CHECK(at(AttachStep::ciphered_options) == handled(StepHandling::skipped, Rule::mme_no_apn));
  CHECK(at(AttachStep::apn_and_qos) == handled(StepHandling::overridden, Rule::mme_emergency_data));
  CHECK(at(AttachStep::gateway_selection) ==
        handled(StepHandling::overridden, Rule::mme_visited_gateway));
  CHECK(at(AttachStep::bearer_priority) ==
        handled(StepHandling::overridden, Rule::mme_reserved_arp));
  CHECK(at(AttachStep::attach_accept) ==
        handled(StepHandling::performed, Rule::mme_ambr_from_gateway));
  mme.dynamic_pcc = false;
  CHECK(at(AttachStep::bearer_priority) ==
        handled(StepHandling::overridden, Rule::mme_default_arp));
}

TEST_CASE_METHOD(AttachCase,
                 "published attach: the HSS is notified only of an authenticated UE at home") {
  CHECK(at(AttachStep::hss_notification) ==
        handled(StepHandling::skipped, Rule::mme_notify_optional));
  mme.notify_hss = true;
  CHECK(at(AttachStep::hss_notification) ==
        handled(StepHandling::performed, Rule::mme_notify_optional));
  ue.roaming = true;
  CHECK(at(AttachStep::hss_notification) ==
        handled(StepHandling::skipped, Rule::mme_notify_withheld));
  ue.roaming = false;
  ue.standing = UeStanding::unauthenticated;
  CHECK(at(AttachStep::hss_notification) ==
        handled(StepHandling::skipped, Rule::mme_notify_withheld));
}

}  // namespace mayday::test
