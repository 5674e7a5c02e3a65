#include "attach_checks.hpp"

namespace mayday::test {

struct ProposedAttach : AttachCase {
  ProposedAttach() { mme.procedure = AttachProcedure::early_proposal; }
};

TEST_CASE_METHOD(ProposedAttach,
                 "proposed attach: without regulation it is a normal attach, and waives nothing") {
  CHECK(at(AttachStep::attach_request) ==
        handled(StepHandling::performed, Rule::proposal_request_taken));
  mme.emergency_attach = false;
  CHECK(at(AttachStep::attach_request) ==
        handled(StepHandling::performed, Rule::proposal_normal_attach));
  CHECK(decision().admission.admitted());
  ue.location_update_fails = true;
  check_rejected(AttachStep::location_update, Rule::proposal_normal_attach, Cause::network_failure);
  mme.eir_check = EirCheck::enforced;
  ue.imei_blocked = true;
  check_rejected(AttachStep::eir_check, Rule::proposal_normal_attach, Cause::illegal_me);
}

TEST_CASE_METHOD(ProposedAttach,
                 "proposed attach: an authenticated UE in limited service is not restricted") {
  CHECK(at(AttachStep::subscription_check) ==
        handled(StepHandling::performed, Rule::proposal_restrictions_ignored));
  ue.standing = UeStanding::restricted;
  CHECK(at(AttachStep::authentication) ==
        handled(StepHandling::performed, Rule::proposal_authentication));
  CHECK(at(AttachStep::imei_transfer) ==
        handled(StepHandling::encrypted, Rule::proposal_imei_transfer));
  CHECK(at(AttachStep::ciphered_options) ==
        handled(StepHandling::encrypted, Rule::proposal_options_transfer));
  CHECK(at(AttachStep::location_update) ==
        handled(StepHandling::performed, Rule::proposal_location_waived));
  CHECK(at(AttachStep::subscription_check) ==
        handled(StepHandling::failure_ignored, Rule::proposal_restrictions_ignored));
  CHECK(at(AttachStep::subscriber_identity) ==
        handled(StepHandling::performed, Rule::proposal_imsi_used));
}

TEST_CASE_METHOD(
    ProposedAttach,
    "proposed attach: after a failed authentication all is in clear, with a null IMSI") {
  ue.standing = UeStanding::unauthenticated;
  CHECK(at(AttachStep::authentication) ==
        handled(StepHandling::failure_ignored, Rule::proposal_authentication));
  CHECK(at(AttachStep::imei_transfer) ==
        handled(StepHandling::in_clear, Rule::proposal_imei_transfer));
  CHECK(at(AttachStep::ciphered_options) ==
        handled(StepHandling::in_clear, Rule::proposal_options_transfer));
  CHECK(at(AttachStep::location_update) ==
        handled(StepHandling::skipped, Rule::proposal_location_waived));
  CHECK(at(AttachStep::subscriber_identity) ==
        handled(StepHandling::overridden, Rule::proposal_null_imsi));
}

TEST_CASE_METHOD(ProposedAttach,
                 "proposed attach: a UE without an IMSI is asked for nothing more") {
  ue.standing = UeStanding::no_imsi;
  CHECK(at(AttachStep::authentication) ==
        handled(StepHandling::skipped, Rule::proposal_authentication));
  CHECK(at(AttachStep::imei_transfer) ==
        handled(StepHandling::skipped, Rule::proposal_imei_transfer));
  CHECK(at(AttachStep::ciphered_options) ==
        handled(StepHandling::skipped, Rule::proposal_options_transfer));
  CHECK(at(AttachStep::subscriber_identity) ==
        handled(StepHandling::overridden, Rule::proposal_null_imsi));
}

TEST_CASE_METHOD(ProposedAttach, "proposed attach: a blocked IMEI never stops it") {
  mme.eir_check = EirCheck::enforced;
  ue.imei_blocked = true;
  CHECK(at(AttachStep::eir_check) ==
        handled(StepHandling::failure_ignored, Rule::proposal_eir_waived));
  CHECK(decision().admission.admitted());
  mme.eir_check = EirCheck::skipped;
  CHECK(at(AttachStep::eir_check) == handled(StepHandling::skipped, Rule::proposal_eir_waived));
}

TEST_CASE_METHOD(ProposedAttach, "proposed attach: the location update may fail or be skipped") {
  ue.location_update_fails = true;
  CHECK(at(AttachStep::location_update) ==
        handled(StepHandling::failure_ignored, Rule::proposal_location_waived));
  CHECK(at(AttachStep::subscription_check) ==
        handled(StepHandling::skipped, Rule::proposal_restrictions_ignored));
  mme.skip_location_update = true;
  CHECK(at(AttachStep::location_update) ==
        handled(StepHandling::skipped, Rule::proposal_location_waived));
}

TEST_CASE_METHOD(ProposedAttach,
                 "proposed attach: local configuration overrides the subscription") {
  CHECK(at(AttachStep::apn_and_qos) ==
        handled(StepHandling::overridden, Rule::proposal_emergency_apn));
  CHECK(at(AttachStep::gateway_selection) ==
        handled(StepHandling::overridden, Rule::proposal_static_gateway));
  CHECK(at(AttachStep::bearer_priority) ==
        handled(StepHandling::overridden, Rule::proposal_dynamic_arp));
  CHECK(at(AttachStep::attach_accept) ==
        handled(StepHandling::performed, Rule::proposal_configured_ambr));
  mme.dynamic_pcc = false;
  CHECK(at(AttachStep::bearer_priority) ==
        handled(StepHandling::overridden, Rule::proposal_static_rules));
}

TEST_CASE_METHOD(ProposedAttach,
                 "proposed attach: the HSS may be notified of any subscriber, roaming or not") {
  CHECK(at(AttachStep::hss_notification) == handled(StepHandling::skipped, Rule::proposal_notify));
  mme.notify_hss = true;
  ue.roaming = true;
  CHECK(at(AttachStep::hss_notification) ==
        handled(StepHandling::performed, Rule::proposal_notify));
  ue.standing = UeStanding::no_imsi;
  CHECK(at(AttachStep::hss_notification) == handled(StepHandling::skipped, Rule::proposal_notify));
}

}  // namespace mayday::test
