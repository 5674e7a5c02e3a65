#pragma once

#include "mayday/admission/mme.hpp"

namespace mayday::detail {

/// One emergency attach, and the steps that both procedures decide alike.
struct Attach {
  const MmeConfiguration& mme;
  const AttachingUe& ue;

  bool has_imsi() const { return ue.standing != UeStanding::no_imsi; }

  StepHandling authentication() const {
    const bool optional = admits(mme.behaviour, UeStanding::unauthenticated);
    if (!has_imsi() || (optional && mme.skip_authentication)) return StepHandling::skipped;
    return can_be_authenticated(ue.standing) ? StepHandling::performed
                                             : StepHandling::failure_ignored;
  }
  bool authenticated() const { return authentication() == StepHandling::performed; }

  /// How the MME fetches something from a UE that has identified itself by its IMSI.
  StepHandling transfer() const {
    if (!has_imsi()) return StepHandling::skipped;
    return authenticated() ? StepHandling::encrypted : StepHandling::in_clear;
  }

  StepHandling eir_check() const {
    if (mme.eir_check == EirCheck::skipped) return StepHandling::skipped;
    return ue.imei_blocked ? StepHandling::failure_ignored : StepHandling::performed;
  }

  StepHandling location_update() const {
    if (!authenticated()) return StepHandling::skipped;
    return ue.location_update_fails ? StepHandling::failure_ignored : StepHandling::performed;
  }

  StepHandling subscriber_identity() const {
    return authenticated() ? StepHandling::performed : StepHandling::overridden;
  }

  StepHandling hss_notification() const {
    return mme.notify_hss && authenticated() ? StepHandling::performed : StepHandling::skipped;
  }
};

/// Every step, as it goes if nothing rejects the UE.
AttachSteps published_steps(const Attach& attach);
AttachSteps proposed_steps(const Attach& attach);

}  // namespace mayday::detail
