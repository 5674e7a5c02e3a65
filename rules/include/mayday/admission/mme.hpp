#pragma once

#include <cstdint>

#include "mayday/admission/behaviour.hpp"
#include "mayday/core/inline_vector.hpp"

/// What an MME does with an emergency attach, step by step (TS 23.401 5.3.2.1).
namespace mayday {

/// `early_proposal` is the P-CR "Emergency Attach" (clause 5.9.2.x1) that came before TS 23.401's
/// text. It speaks only of whether local regulation demands calls without a subscription: here,
/// every behaviour but `valid_ues_only` means that it does.
enum class AttachProcedure : std::uint8_t { published, early_proposal };
constexpr auto names_of(AttachProcedure) { return name_list("published", "early_proposal"); }

/// What becomes of an IMEI that the EIR blocks. The early proposal never enforces the check.
enum class EirCheck : std::uint8_t { skipped, advisory, enforced };
constexpr auto names_of(EirCheck) { return name_list("skipped", "advisory", "enforced"); }

struct MmeConfiguration {
  AttachProcedure procedure = AttachProcedure::published;
  NetworkBehaviour behaviour = NetworkBehaviour::all_ues;
  bool emergency_attach = true;
  /// Has no effect unless the behaviour admits unauthenticated IMSIs.
  bool skip_authentication = false;
  EirCheck eir_check = EirCheck::advisory;
  /// Has no effect on the published procedure.
  bool skip_location_update = false;
  bool dynamic_pcc = true;
  /// Whether the HSS is told of the emergency PDN GW, where the procedure allows that.
  bool notify_hss = false;
};

/// The UE that attaches, and what the EIR and the HSS would say of it.
struct AttachingUe {
  UeStanding standing = UeStanding::valid;
  bool roaming = false;
  bool imei_blocked = false;
  bool location_update_fails = false;
};

/// The steps in which an emergency attach differs from a normal one, with their numbers.
enum class AttachStep : std::uint8_t {
  attach_request,       ///< 1 and 2
  authentication,       ///< 5a
  imei_transfer,        ///< 5b
  eir_check,            ///< 5b
  ciphered_options,     ///< 6
  location_update,      ///< 8
  subscription_check,   ///< 11
  subscriber_identity,  ///< 12 and 13: what names the UE to the gateways
  apn_and_qos,          ///< 12
  gateway_selection,    ///< 12
  bearer_priority,      ///< 14
  attach_accept,        ///< 17
  hss_notification      ///< 25
};
constexpr auto names_of(AttachStep) {
  return name_list("attach_request", "authentication", "imei_transfer", "eir_check",
                   "ciphered_options", "location_update", "subscription_check",
                   "subscriber_identity", "apn_and_qos", "gateway_selection", "bearer_priority",
                   "attach_accept", "hss_notification");
}

enum class StepHandling : std::uint8_t {
  performed,
  skipped,
  failure_ignored,
  overridden,  ///< Something else stands in for the subscription's value.
  encrypted,
  in_clear,
  rejected
};
constexpr auto names_of(StepHandling) {
  return name_list("performed", "skipped", "failure_ignored", "overridden", "encrypted", "in_clear",
                   "rejected");
}

struct StepDecision {
  AttachStep step;
  StepHandling handling;
  Rule rule;
};

using AttachSteps = InlineVector<StepDecision, all_names<AttachStep>.size()>;

struct AttachDecision {
  Admission admission;
  /// In order. A step that rejects is the last. Where the early proposal falls back on a normal
  /// attach, there is only the first step and any that rejects.
  AttachSteps steps;
};

/// TS 24.301 5.5.1.2.5A ties only cause #5 to a situation. The other causes are chosen by their
/// meaning in annex A: #3 for a failed authentication, #6 for a blocked IMEI, #12 for a UE that is
/// restricted here, and #17 for the rest.
AttachDecision mme_admission(const MmeConfiguration& mme, const AttachingUe& ue);

}  // namespace mayday
