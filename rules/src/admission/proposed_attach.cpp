#include "attach_steps.hpp"

namespace mayday::detail {
namespace {

StepHandling proposed_location_update(const Attach& attach) {
  return attach.mme.skip_location_update ? StepHandling::skipped : attach.location_update();
}

/// The subscription can be checked only if the location update has brought it.
StepHandling subscription_check(const Attach& attach) {
  if (proposed_location_update(attach) != StepHandling::performed) return StepHandling::skipped;
  return attach.ue.standing == UeStanding::valid ? StepHandling::performed
                                                 : StepHandling::failure_ignored;
}

}  // namespace

AttachSteps proposed_steps(const Attach& attach) {
  return {
      {AttachStep::attach_request, StepHandling::performed, Rule::proposal_request_taken},
      {AttachStep::authentication, attach.authentication(), Rule::proposal_authentication},
      {AttachStep::imei_transfer, attach.transfer(), Rule::proposal_imei_transfer},
      {AttachStep::eir_check, attach.eir_check(), Rule::proposal_eir_waived},
      {AttachStep::ciphered_options, attach.transfer(), Rule::proposal_options_transfer},
      {AttachStep::location_update, proposed_location_update(attach),
       Rule::proposal_location_waived},
      {AttachStep::subscription_check, subscription_check(attach),
       Rule::proposal_restrictions_ignored},
      {AttachStep::subscriber_identity, attach.subscriber_identity(),
       attach.authenticated() ? Rule::proposal_imsi_used : Rule::proposal_null_imsi},
      {AttachStep::apn_and_qos, StepHandling::overridden, Rule::proposal_emergency_apn},
      {AttachStep::gateway_selection, StepHandling::overridden, Rule::proposal_static_gateway},
      {AttachStep::bearer_priority, StepHandling::overridden,
       attach.mme.dynamic_pcc ? Rule::proposal_dynamic_arp : Rule::proposal_static_rules},
      {AttachStep::attach_accept, StepHandling::performed, Rule::proposal_configured_ambr},
      {AttachStep::hss_notification, attach.hss_notification(), Rule::proposal_notify},
  };
}

}  // namespace mayday::detail
