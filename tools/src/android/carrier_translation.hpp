#pragma once

#include <algorithm>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "android/carrier_layers.hpp"
#include "mayday/policy/policy.hpp"

namespace mayday::tools {

/// Android's settings on one side, and the policy that is made of them on the other.
class CarrierTranslation {
 public:
  using Kind = CarrierSetting::Kind;

  explicit CarrierTranslation(const CarrierSettings& settings) : settings_(settings) {}

  /// Null if it is not set. The end of its name gives its type, and any other type is a fault.
  const CarrierSetting* take(std::string_view name);
  /// The same for a name that begins with "imsemergency.", which is left out here.
  const CarrierSetting* emergency(std::string_view name);

  /// The key then counts even at its default, as it must for a SIM.
  template <class Value>
  Value& key(Value Policy::*member) {
    name_key(&(given.policy.*member));
    return given.policy.*member;
  }
  void copy_flag(std::string_view name, bool Policy::*member);
  /// Brings the time into the key's range, and warns if it is outside the specification's.
  void set_timer(Duration Policy::*member, const CarrierSetting& source, long long milliseconds);
  /// For a timer that Android can switch off, and Mayday cannot.
  void set_longest(Duration Policy::*member, const CarrierSetting& source);

  void note(const CarrierSetting& setting, std::string text);
  void leave_out(const CarrierSetting& setting, std::string_view why);
  /// Notes each emergency setting that has not been taken, and counts the others.
  void note_the_rest(const std::string& top_file);

  OperatorPolicy given;
  InputFaults notes;
  InputFaults faults;

 private:
  struct NamedKey {
    std::string_view name;
    Duration least{};
    Duration most{};
  };
  NamedKey name_key(const void* member);
  void note_untaken(const CarrierSetting& setting, std::size_t& others);

  const CarrierSettings& settings_;
  std::set<const CarrierSetting*> taken_;
};

/// A policy's lists have no repeats.
template <class Entry>
void add_once(std::vector<Entry>& list, const Entry& entry) {
  if (std::find(list.begin(), list.end(), entry) == list.end()) list.push_back(entry);
}

/// What becomes of Android's action that ends an emergency call while routes are left.
enum class FinalRefusals : std::uint8_t { leave_out, carry_over };

// One function for each part of docs/android.md.
void carry_routes(CarrierTranslation& translation);
void carry_timers(CarrierTranslation& translation);
void carry_session(CarrierTranslation& translation);
void carry_remedies(CarrierTranslation& translation, FinalRefusals final_refusals);
void carry_numbers(CarrierTranslation& translation);

/// The parts of `text` between each `separator`, without the spaces around them.
std::vector<std::string_view> fields_of(std::string_view text, char separator);

}  // namespace mayday::tools
