// Android's timers. A value of 0 or less switches one off.

#include "android/carrier_translation.hpp"

namespace mayday::tools {
namespace {

/// Android's emergency callback mode.
constexpr Duration callback_mode{300'000};

bool is_running(const CarrierSetting* timer) { return timer != nullptr && timer->number > 0; }

long long milliseconds_of(const CarrierSetting& timer) {
  const bool is_in_seconds = timer.name.find("_sec_") != std::string::npos;
  return std::clamp<long long>(timer.number, 0, INT32_MAX) * (is_in_seconds ? 1000 : 1);
}

/// What Mayday does with a timer that is switched off.
enum class IfOff : std::uint8_t { keep_default, take_longest, take_zero };

void carry_timer(const CarrierSetting* timer, Duration Policy::*member, IfOff if_off,
                 CarrierTranslation& translation) {
  if (timer == nullptr) return;
  if (is_running(timer) || if_off == IfOff::take_zero) {
    translation.set_timer(member, *timer, milliseconds_of(*timer));
  } else if (if_off == IfOff::take_longest) {
    translation.set_longest(member, *timer);
  } else {
    translation.leave_out(*timer, "the timer cannot be switched off, and keeps Mayday's value");
  }
}

/// Mayday has one timer where Android has several. The first of `names` that is set counts.
void carry_invite_timer(CarrierTranslation& translation) {
  const CarrierSetting* chosen = nullptr;
  for (const std::string_view name :
       name_list("emergency_18x_timer_millis_int", "wifi_emergency_18x_timer_millis_int",
                 "emergency_tcall_timer_millis_int")) {
    const CarrierSetting* timer = translation.emergency(name);
    if (timer == nullptr) continue;
    if (chosen == nullptr) {
      chosen = timer;
    } else if (timer->number != chosen->number) {
      translation.leave_out(*timer, "an INVITE has one timer, and " + chosen->name + " decides it");
    }
  }
  carry_timer(chosen, &Policy::emerg_request, IfOff::keep_default, translation);
}

void carry_other_sim_timer(CarrierTranslation& translation) {
  const auto* usual = translation.emergency("cross_stack_redial_timer_sec_int");
  const auto* quick = translation.emergency("quick_cross_stack_redial_timer_sec_int");
  if (is_running(quick) && usual != nullptr)
    translation.leave_out(*usual, "the quick timer takes its place");
  carry_timer(is_running(quick) ? quick : usual, &Policy::other_sim_after, IfOff::take_longest,
              translation);
}

void carry_holds(CarrierTranslation& translation) {
  const auto hold = [&](Duration Policy::*member, bool is_held) {
    translation.key(member) = is_held ? callback_mode : Duration();
  };
  if (const auto* mode = translation.emergency("emergency_callback_mode_supported_bool")) {
    hold(&Policy::hold_cellular, mode->number != 0);
    hold(&Policy::hold_wlan, mode->number != 0);
  }
  if (const auto* mode = translation.emergency("support_ecbm_for_volte_bool"))
    hold(&Policy::hold_cellular, mode->number != 0);
  if (const auto* mode = translation.emergency("support_ecbm_for_vowifi_bool"))
    hold(&Policy::hold_wlan, mode->number != 0);
  // Bit 1 releases on a cell, and bit 2 on WLAN.
  if (const auto* release =
          translation.emergency("ipcan_release_emergency_pdn_upon_emergency_call_end_int")) {
    if (release->number < 0 || release->number > 3) {
      translation.leave_out(*release, "the value is not 0, 1, 2 or 3");
    } else {
      hold(&Policy::hold_cellular, release->number % 2 == 0);
      hold(&Policy::hold_wlan, release->number / 2 == 0);
    }
  }
  if (const auto* release =
          translation.emergency("release_epdn_upon_ecall_end_in_fake_mode_bool")) {
    translation.key(&Policy::hold_after_anonymous_call) = release->number == 0;
  }
}

}  // namespace

void carry_timers(CarrierTranslation& translation) {
  const auto carry = [&](std::string_view name, Duration Policy::*member, IfOff if_off) {
    carry_timer(translation.emergency(name), member, if_off, translation);
  };
  carry("emergency_scan_timer_sec_int", &Policy::emerg_non3gpp, IfOff::take_longest);
  carry("maximum_cellular_search_timer_sec_int", &Policy::wlan_after, IfOff::keep_default);
  carry("emergency_call_setup_timer_on_current_network_sec_int", &Policy::attempt_limit,
        IfOff::take_zero);
  carry("emergency_registration_timer_millis_int", &Policy::emerg_reg, IfOff::keep_default);
  carry("ereg_retry_timer_millis_int", &Policy::emerg_reg_retry, IfOff::take_zero);
  carry("emergency_ringback_timer_millis_int", &Policy::ringing_timeout, IfOff::take_longest);
  carry("refresh_geolocation_timeout_millis_int", &Policy::location_wait, IfOff::take_zero);
  carry_invite_timer(translation);
  carry_other_sim_timer(translation);
  carry_holds(translation);
}

}  // namespace mayday::tools
