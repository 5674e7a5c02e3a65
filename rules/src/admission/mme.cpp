#include "mayday/admission/mme.hpp"

#include "attach_steps.hpp"
#include "standing.hpp"

namespace mayday {
namespace {

constexpr detail::RejectCauses emm_causes{Cause::tracking_area_not_allowed, Cause::illegal_ue,
                                          Cause::imei_not_accepted};

/// The step at which the MME finds out that a UE has this standing.
AttachStep step_that_reveals(UeStanding standing) {
  if (standing == UeStanding::no_imsi) return AttachStep::attach_request;
  if (standing == UeStanding::unauthenticated) return AttachStep::authentication;
  return AttachStep::subscription_check;
}

/// Ends the attach at `step`, unless it has ended by then.
void reject_at(AttachDecision& decision, AttachStep step, const Admission& rejection) {
  if (!decision.admission.admitted() && decision.steps.back().step <= step) return;
  while (!decision.steps.empty() && decision.steps.back().step >= step) {
    decision.steps.erase(&decision.steps.back());
  }
  decision.steps.push_back({step, StepHandling::rejected, rejection.rule});
  decision.admission = rejection;
}

AttachDecision under_behaviour(NetworkBehaviour behaviour, UeStanding standing,
                               const AttachSteps& steps) {
  const Admission admission = detail::by_behaviour(behaviour, standing, emm_causes);
  if (admission.admitted()) return {admission, steps};
  AttachDecision decision{{admission.rule, {}}, steps};
  reject_at(decision, step_that_reveals(standing), admission);
  return decision;
}

bool is_stopped_by_eir(const MmeConfiguration& mme, const AttachingUe& ue) {
  return mme.eir_check == EirCheck::enforced && ue.imei_blocked;
}

AttachDecision published_attach(const MmeConfiguration& mme, const AttachingUe& ue) {
  if (!mme.emergency_attach) {
    const Cause cause =
        ue.standing == UeStanding::no_imsi ? Cause::imei_not_accepted : Cause::network_failure;
    return {{Rule::mme_not_configured, cause},
            {{AttachStep::attach_request, StepHandling::rejected, Rule::mme_not_configured}}};
  }
  auto decision = under_behaviour(mme.behaviour, ue.standing, detail::published_steps({mme, ue}));
  if (is_stopped_by_eir(mme, ue)) {
    reject_at(decision, AttachStep::eir_check, {Rule::mme_imei_blocked, Cause::illegal_me});
  }
  return decision;
}

/// Nothing is waived, so every check that fails rejects the UE.
AttachDecision normal_attach(const MmeConfiguration& mme, const AttachingUe& ue) {
  constexpr Rule rule = Rule::proposal_normal_attach;
  auto decision = under_behaviour(NetworkBehaviour::valid_ues_only, ue.standing,
                                  {{AttachStep::attach_request, StepHandling::performed, rule}});
  if (is_stopped_by_eir(mme, ue)) {
    reject_at(decision, AttachStep::eir_check, {rule, Cause::illegal_me});
  }
  if (ue.location_update_fails) {
    reject_at(decision, AttachStep::location_update, {rule, Cause::network_failure});
  }
  return decision;
}

}  // namespace

AttachDecision mme_admission(const MmeConfiguration& mme, const AttachingUe& ue) {
  if (mme.procedure == AttachProcedure::published) return published_attach(mme, ue);
  const bool regulated = mme.emergency_attach && mme.behaviour != NetworkBehaviour::valid_ues_only;
  if (!regulated) return normal_attach(mme, ue);
  return under_behaviour(mme.behaviour, ue.standing, detail::proposed_steps({mme, ue}));
}

}  // namespace mayday
