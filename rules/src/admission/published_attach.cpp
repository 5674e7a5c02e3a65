#include "attach_steps.hpp"

namespace mayday::detail {
namespace {

Rule location_rule(StepHandling handling) {
  if (handling == StepHandling::skipped) return Rule::mme_location_withheld;
  if (handling == StepHandling::failure_ignored) return Rule::mme_location_failure_ignored;
  return Rule::mme_location_updated;
}

Rule identity_rule(const Attach& attach) {
  if (attach.authenticated()) return Rule::mme_imsi_used;
  return attach.has_imsi() ? Rule::mme_imsi_marked : Rule::mme_imei_used;
}

StepDecision notification(const Attach& attach) {
  if (!attach.authenticated() || attach.ue.roaming) {
    return {AttachStep::hss_notification, StepHandling::skipped, Rule::mme_notify_withheld};
  }
  return {AttachStep::hss_notification, attach.hss_notification(), Rule::mme_notify_optional};
}

}  // namespace

AttachSteps published_steps(const Attach& attach) {
  const bool blocked = attach.eir_check() == StepHandling::failure_ignored;
  return {
      {AttachStep::attach_request, StepHandling::performed, Rule::mme_request_taken},
      {AttachStep::authentication, attach.authentication(),
       attach.authenticated() ? Rule::mme_authenticated : Rule::mme_authentication_waived},
      {AttachStep::imei_transfer, attach.transfer(),
       attach.has_imsi() ? Rule::mme_imei_transfer : Rule::mme_imei_known},
      {AttachStep::eir_check, attach.eir_check(),
       blocked ? Rule::mme_imei_blocked : Rule::mme_eir_optional},
      {AttachStep::ciphered_options, StepHandling::skipped, Rule::mme_no_apn},
      {AttachStep::location_update, attach.location_update(),
       location_rule(attach.location_update())},
      {AttachStep::subscription_check, StepHandling::skipped, Rule::mme_restrictions_unchecked},
      {AttachStep::subscriber_identity, attach.subscriber_identity(), identity_rule(attach)},
      {AttachStep::apn_and_qos, StepHandling::overridden, Rule::mme_emergency_data},
      {AttachStep::gateway_selection, StepHandling::overridden, Rule::mme_visited_gateway},
      {AttachStep::bearer_priority, StepHandling::overridden,
       attach.mme.dynamic_pcc ? Rule::mme_reserved_arp : Rule::mme_default_arp},
      {AttachStep::attach_accept, StepHandling::performed, Rule::mme_ambr_from_gateway},
      notification(attach),
  };
}

}  // namespace mayday::detail
