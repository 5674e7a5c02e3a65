#pragma once

#include <array>
#include <string>

#include "mayday/engine.hpp"
#include "support/list_encoders.hpp"

/// A handset with all its lists loaded, and a whole call on it. The tests count what the benchmark
/// times.
namespace mayday::test {

/// Four-digit numbers from `first` on.
inline ListedNumbers numbered_entries(std::size_t count, std::size_t first) {
  const std::array<std::string, 4> services{"gas", "police.municipal", "", "mountain"};
  ListedNumbers entries;
  for (std::size_t i = 0; i < count; ++i) {
    entries.push_back({std::to_string(first + i), 1U << i % 5, services[i % services.size()]});
  }
  return entries;
}

/// In Brazil on WLAN alone: a card that lists 1001, a local list of 2000 to 2009, and an extended
/// list from 3000 on.
inline Engine loaded_engine(std::size_t extended_entries = 20) {
  const Plmn plmn = *Plmn::parse("724-05");
  const Octets record = encode_ecc_record({"1001", 1, ""}, "");
  const Bytes records[] = {record};
  const Octets enl = encode_enl(numbered_entries(10, 2000));
  const Octets eenl = encode_eenl(Validity::country, numbered_entries(extended_entries, 3000));
  const Event facts[] = {event::Device{"219551288888888"},
                         event::Sim{CardState::ready, "724050999999999", 2, records},
                         event::NumberLists{plmn, Bytes(enl), Bytes(eenl)},
                         event::Wlan{true, WlanAccess::untrusted, plmn.mcc()}};
  Engine engine;
  for (const Event& fact : facts) static_cast<void>(engine.handle(fact, {}));
  return engine;
}

/// Dials 3000, answers each request and hangs up, until the tunnel is released and normal service
/// is back.
class WlanCall {
 public:
  static constexpr std::size_t events = 12;

  explicit WlanCall(Engine& engine) : engine_(engine) {}

  /// True if it connected, and the engine has come to rest.
  bool place() {
    static constexpr std::string_view epdg[] = {"192.0.2.1"};
    static constexpr std::string_view pcscf[] = {"10.45.0.1"};
    connected_ = false;
    send(event::Dial{"3000"});
    send(event::Failed{latest_});  // The scan finds no cell.
    send(event::Done{latest_, {}, epdg});
    send(event::Done{latest_, pcscf});
    for (const unsigned status : {200U, 180U, 200U})
      send(event::SipResponse{latest_, {}, {status}});
    send(event::HangUp{});
    for (int step = 0; step < 4; ++step) send(event::Done{latest_});
    return connected_ && !engine_.next_deadline();
  }

 private:
  void send(const Event& event) {
    now_ += Duration(10);
    for (const Action& action : engine_.handle(event, now_)) {
      if (action.is_request()) latest_ = action.id;
      const auto* status = action.as<action::Status>();
      connected_ = connected_ || (status != nullptr && status->state == CallState::connected);
    }
  }

  Engine& engine_;
  Time now_{};
  RequestId latest_ = RequestId::none;
  bool connected_ = false;
};

}  // namespace mayday::test
