#include "mask.hpp"

#include <algorithm>
#include <utility>

#include "identity/network_codes.hpp"
#include "mayday/detail/vocabulary.hpp"
#include "mayday/identity/equipment.hpp"
#include "mayday/identity/imsi.hpp"
#include "mayday/sip/uri.hpp"
#include "stand_ins.hpp"

namespace mayday::detail {
namespace {

constexpr std::size_t imsis_kept = 32;

}  // namespace

Event Mask::apply(const Engine& engine, const Event& event) {
  texts_.clear();
  lists_.clear();
  note_facts(event);
  Event masked = event;
  std::visit(
      [&](auto& word) {
        constexpr std::size_t count = secrets_in<std::decay_t<decltype(word)>>;
        if constexpr (count != 0) hide(word, Secrets<count>{engine});
      },
      masked);
  if (auto* lists = std::get_if<event::NumberLists>(&masked)) list_aliases(*lists, engine);
  return masked;
}

/// The MCC and the MNC, and zeros for the rest. The last digit tells one network's cards apart.
std::string Mask::masked_imsi(const event::Sim& sim) {
  auto imsi = Imsi::parse(sim.imsi, sim.mnc_length);
  if (!imsi) imsi = Imsi::parse(sim.imsi);  // Only the length may be at fault.
  if (!imsi) return std::string(stand_in::like<Imsi>(sim.imsi, {}));
  std::string masked(imsi->view().substr(0, 3 + imsi->home().mnc_length()));
  masked.resize(imsi->view().size(), '0');

  const auto known = std::find(imsis_.begin(), imsis_.end(), *imsi);
  const auto earlier = std::count_if(imsis_.begin(), known,
                                     [&](const Imsi& each) { return each.home() == imsi->home(); });
  if (known == imsis_.end() && imsis_.size() < imsis_kept) imsis_.push_back(*imsi);
  if (masked.size() > 3 + imsi->home().mnc_length()) {
    masked.back() = static_cast<char>('0' + earlier % 10);
  }
  return masked;
}

void Mask::note_facts(const Event& event) {
  if (const auto* sim = std::get_if<event::Sim>(&event)) {
    has_ready_card_[sim->slot == Slot::first ? 0 : 1] = sim->state == CardState::ready;
  }
  const auto* cellular = std::get_if<event::Cellular>(&event);
  const auto* wlan = std::get_if<event::Wlan>(&event);
  const auto* country = std::get_if<event::Country>(&event);
  knows_country_ = knows_country_ ||
                   (cellular != nullptr && unless_placeholder(cellular->cell.plmn)) ||
                   (wlan != nullptr && unless_placeholder(wlan->mcc)) ||
                   (country != nullptr && unless_placeholder(country->mcc));
}

bool Mask::may_turn_out_an_emergency(std::string_view digits) const {
  constexpr std::size_t longest_service_code = 3;  // So few digits name no person.
  return digits.size() <= longest_service_code &&
         !(knows_country_ && (has_ready_card_[0] || has_ready_card_[1]));
}

void Mask::hide(event::Device& device, Secrets<3> /*secrets*/) {
  device.imei = stand_in::like<Imei>(device.imei, "000000000000000");
  device.mac = stand_in::like<MacAddress>(device.mac, "00-00-5E-00-53-00");  // RFC 7042 2.1.2
  device.uuid = stand_in::like<Uuid>(device.uuid, "00000000-0000-0000-0000-000000000000");
}

void Mask::hide(event::Wlan& wlan, Secrets<2> /*secrets*/) {
  const auto address = IpAddress::parse(wlan.ip);
  const bool v6 = address && address->is_v6();
  wlan.ip = stand_in::like<IpAddress>(wlan.ip, v6 ? "2001:db8::1" : "192.0.2.1");  // RFC 3849, 5737
  wlan.bssid = stand_in::like<MacAddress>(wlan.bssid, "00-00-5E-00-53-01");
}

void Mask::hide(event::Sim& sim, Secrets<4> /*secrets*/) {
  sim.imsi = keep(masked_imsi(sim));
  sim.public_identity = stand_in::identity_like(sim.public_identity);
  sim.private_identity = stand_in::like<Nai>(sim.private_identity, "masked@masked.invalid");
  std::vector<std::string_view> aliases;
  for (const std::string_view text : sim.ecall_test_numbers) {
    const auto dialled = DialString::parse(text);
    if (dialled && alias_of_test_number(text).empty()) test_numbers_.emplace_back(dialled->number);
    aliases.push_back(dialled ? keep(alias_of_test_number(text))
                              : stand_in::like<DialString>(text, {}));
  }
  sim.ecall_test_numbers = keep(aliases);
}

void Mask::hide(event::Ims& ims, Secrets<2> /*secrets*/) {
  ims.path = alias_of_path(last_uri(ims.path), ims.slot);
  ims.public_identity = stand_in::identity_like(ims.public_identity);
}

std::string_view Mask::keep(std::string_view text) {
  return {texts_.emplace_back(text.begin(), text.end()).data(), text.size()};
}

Span<std::string_view> Mask::keep(std::vector<std::string_view> list) {
  return lists_.emplace_back(std::move(list));
}

}  // namespace mayday::detail
