#include "mayday/admission/mme.hpp"

#include "admission_table.hpp"
#include "attach_checks.hpp"

namespace mayday::test {

TEST_CASE_METHOD(AttachCase, "the MME follows the 4 x 4 table under both procedures") {
  mme.procedure = GENERATE(AttachProcedure::published, AttachProcedure::early_proposal);
  const AdmissionCell cell = each_admission_cell();
  CAPTURE(name_of(mme.procedure), name_of(cell.behaviour), name_of(cell.standing));
  mme.behaviour = cell.behaviour;
  ue.standing = cell.standing;
  CHECK(decision().admission.admitted() == cell.admitted);
  CHECK(decision().admission.rule == cell.rule);
}

TEST_CASE_METHOD(AttachCase, "the MME rejects a UE at the step that reveals its standing") {
  mme.procedure = GENERATE(AttachProcedure::published, AttachProcedure::early_proposal);
  mme.behaviour = NetworkBehaviour::valid_ues_only;
  ue.standing = UeStanding::no_imsi;
  check_rejected(AttachStep::attach_request, Rule::ue_without_imsi_rejected,
                 Cause::imei_not_accepted);
  ue.standing = UeStanding::unauthenticated;
  check_rejected(AttachStep::authentication, Rule::unauthenticated_ue_rejected, Cause::illegal_ue);
  ue.standing = UeStanding::restricted;
  check_rejected(AttachStep::subscription_check, Rule::restricted_ue_rejected,
                 Cause::tracking_area_not_allowed);
}

TEST_CASE_METHOD(AttachCase, "of two reasons to reject an attach, the earlier step's is given") {
  mme.behaviour = NetworkBehaviour::valid_ues_only;
  mme.eir_check = EirCheck::enforced;
  ue.imei_blocked = true;
  ue.standing = UeStanding::unauthenticated;
  check_rejected(AttachStep::authentication, Rule::unauthenticated_ue_rejected, Cause::illegal_ue);
  ue.standing = UeStanding::restricted;
  check_rejected(AttachStep::eir_check, Rule::mme_imei_blocked, Cause::illegal_me);
}

TEST_CASE_METHOD(AttachCase, "an admitted emergency attach lists every step once, in order") {
  mme.procedure = GENERATE(AttachProcedure::published, AttachProcedure::early_proposal);
  const AttachSteps steps = decision().steps;
  REQUIRE(steps.full());
  for (std::size_t i = 0; i < steps.size(); ++i) CHECK(steps[i].step == static_cast<AttachStep>(i));
}

TEST_CASE_METHOD(AttachCase, "an MME that must authenticate cannot be told to skip it") {
  mme.behaviour = NetworkBehaviour::authenticated_only;
  mme.skip_authentication = true;
  CHECK(at(AttachStep::authentication) ==
        handled(StepHandling::performed, Rule::mme_authenticated));
}

}  // namespace mayday::test
