#include "mask.hpp"

#include <utility>

#include "mayday/identity/equipment.hpp"
#include "mayday/identity/imsi.hpp"
#include "mayday/sip/uri.hpp"
#include "stand_ins.hpp"

namespace mayday::detail {
namespace {

void hide_device(event::Device& device) {
  device.imei = stand_in::like<Imei>(device.imei, "000000000000000");
  device.mac = stand_in::like<MacAddress>(device.mac, "00-00-5E-00-53-00");  // RFC 7042 2.1.2
  device.uuid = stand_in::like<Uuid>(device.uuid, "00000000-0000-0000-0000-000000000000");
}

void hide_address(event::Wlan& wlan) {
  const auto address = IpAddress::parse(wlan.ip);
  const bool v6 = address && address->is_v6();
  wlan.ip = stand_in::like<IpAddress>(wlan.ip, v6 ? "2001:db8::1" : "192.0.2.1");  // RFC 3849, 5737
}

/// The MCC and the MNC, and zeros for the rest.
std::string masked_imsi(const event::Sim& sim) {
  auto imsi = Imsi::parse(sim.imsi, sim.mnc_length);
  if (!imsi) imsi = Imsi::parse(sim.imsi);  // Only the length may be at fault.
  if (!imsi) return std::string(stand_in::like<Imsi>(sim.imsi, {}));
  std::string masked(imsi->view().substr(0, 3 + imsi->home().mnc_length()));
  masked.resize(imsi->view().size(), '0');
  return masked;
}

}  // namespace

Event Mask::apply(const Engine& engine, const Event& event) {
  texts_.clear();
  lists_.clear();
  Event masked = event;
  if (auto* device = std::get_if<event::Device>(&masked)) hide_device(*device);
  if (auto* wlan = std::get_if<event::Wlan>(&masked)) hide_address(*wlan);
  if (auto* sim = std::get_if<event::Sim>(&masked)) hide(*sim);
  if (auto* ims = std::get_if<event::Ims>(&masked)) hide(*ims);
  if (auto* dial = std::get_if<event::Dial>(&masked)) hide(*dial, engine);
  if (auto* lists = std::get_if<event::NumberLists>(&masked)) list_aliases(*lists, engine);
  if (auto* response = std::get_if<event::SipResponse>(&masked)) hide(*response, engine);
  return masked;
}

void Mask::hide(event::Sim& sim) {
  sim.imsi = keep(masked_imsi(sim));
  sim.public_identity = stand_in::identity_like(sim.public_identity);
  sim.private_identity = stand_in::like<Nai>(sim.private_identity, "masked@masked.invalid");
}

void Mask::hide(event::Ims& ims) {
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
