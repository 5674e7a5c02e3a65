// Android's choices for the registration, the INVITE, a 380, text and other calls.

#include "android/carrier_translation.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

enum AndroidRegistration : long long { like_at_home = -1, skipped, required, with_fallback };

void carry_registration(CarrierTranslation& translation) {
  const auto* home = translation.emergency("preferred_emergency_registration_int");
  const auto* roaming = translation.emergency("roaming_preferred_ereg_int");
  long long choice = home != nullptr ? home->number : with_fallback;
  if (choice < skipped || choice > with_fallback)
    return translation.leave_out(*home, "the value is not 0, 1 or 2");
  if (roaming != nullptr && roaming->number != like_at_home && roaming->number != choice) {
    translation.note(
        *roaming,
        "Mayday has one choice for home and roaming; it registers, and then calls anonymously");
    choice = with_fallback;
  }
  if (home == nullptr && roaming == nullptr) return;
  translation.key(&Policy::registration) =
      choice == skipped ? Registration::skip : Registration::attempt;
  translation.key(&Policy::anonymous_calls) =
      choice == required ? AnonymousCalls::when_offered : AnonymousCalls::after_any_failure;
}

enum AndroidUrnPolicy : long long { always_plain = 1, plain_for_several = 3 };

void carry_urn(CarrierTranslation& translation) {
  const auto* list = translation.emergency("policy_for_emergency_urn_int_array");
  if (list == nullptr) return;
  InviteUrn& urn = translation.key(&Policy::invite_urn);
  SeveralCategories& several = translation.key(&Policy::several_categories) =
      SeveralCategories::lowest;
  for (const CarrierSetting& item : list->items) {
    if (item.number == always_plain) urn = InviteUrn::plain_sos;
    if (item.number == always_plain || item.number == plain_for_several) {
      several = SeveralCategories::generic;
    } else {
      translation.leave_out(item, concat("Mayday has nothing for the value ", item.number));
    }
  }
}

}  // namespace

void carry_session(CarrierTranslation& translation) {
  carry_registration(translation);
  carry_urn(translation);
  translation.copy_flag("support_emergency_sms_over_ims_bool", &Policy::emergency_sms_over_ims);
  // Where the operator carries no real-time text, PS has no advantage over CS.
  translation.copy_flag("rtt_supported_bool", &Policy::prefer_ps_for_rtt);
  if (const auto* waived = translation.emergency("emergency_retry_without_checking_380_content_for_"
                                                 "non_ue_detectable_emergency_call_bool")) {
    translation.key(&Policy::trust_380) = waived->number != 0 ? Trust380::any : Trust380::path;
  }
  if (const auto* holds = translation.take("allow_hold_call_during_emergency_bool")) {
    translation.key(&Policy::ordinary_call_on_emergency) =
        holds->number != 0 ? OrdinaryCallOnEmergency::hold : OrdinaryCallOnEmergency::end;
  }
  if (const auto* giba = translation.emergency("support_giba_for_ereg_in_roaming_bool")) {
    translation.leave_out(*giba, "giba is the device's key, and no SIM changes it");
  }
}

}  // namespace mayday::tools
