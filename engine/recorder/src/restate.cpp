#include "restate.hpp"

#include <algorithm>
#include <deque>
#include <string>
#include <vector>

// Each struct is taken apart by a structured binding, so that a new fact cannot be forgotten.
namespace mayday::detail {
namespace {

using EventSink = std::function<void(const Event&)>;

template <class Value>
std::string_view text_if_any(const std::optional<Value>& value) {
  return value ? value->view() : std::string_view();
}

class Restatement {
 public:
  explicit Restatement(const EventSink& sink) : sink_(sink) {}

  void add(const Situation& facts) {
    const auto& [device, slots, wlan, wlan_numbers, last_country, located, radio_on,
                 reports_proceeding, fix, last_cell] = facts;
    if (!radio_on) sink_(event::Radio{false});           // Before the cells, which it deletes.
    if (reports_proceeding) sink_(event::Proceeding{});  // It answers the latest request, late.
    const auto& [imei, mac, uuid] = device;
    sink_(event::Device{text_if_any(imei), text_if_any(mac), text_if_any(uuid)});
    // The latest report of a country is the one that outlives a loss of signal, so it goes last.
    const auto is_last_country = [&](Slot slot) {
      return facts[slot].last_plmn && facts[slot].last_plmn->mcc() == facts.last_country;
    };
    const Slot latest = is_last_country(Slot::first) ? Slot::first : Slot::second;
    if (is_last_country(latest)) add(wlan);
    add(facts[other(latest)], other(latest), last_cell);
    add(facts[latest], latest, last_cell);
    if (!is_last_country(latest)) {
      if (wlan.mcc != last_country) sink_(event::Wlan{false, wlan.access, last_country});
      add(wlan);
      if (wlan.mcc && wlan.mcc != last_country) sink_(event::Country{last_country});
    }
    // After the country is settled, since a change of country deletes them.
    for (std::size_t source = 0; source < wlan_numbers.size(); ++source) {
      const auto& [numbers, country, only_in, came_over] = wlan_numbers[source];
      if (numbers.empty()) continue;
      event::WlanNumbers learnt{static_cast<WlanNumberSource>(source), country, true};
      learnt.numbers = listed(numbers);
      sink_(learnt);
    }
  }

 private:
  void add(const WlanLink& wlan) {
    const auto& [connected, access, mcc, plmn, preferred, ip, mode, support, bssid] = wlan;
    sink_(event::Wlan{connected, access, mcc, plmn, preferred, text_if_any(ip), mode, support,
                      text_if_any(bssid)});
  }

  void add(const Subscription& subscription, Slot slot, const std::optional<LostCell>& lost) {
    const auto& [card, cell, last_plmn, lists, epdg, ims] = subscription;
    add(card, slot);
    add(lists, slot);
    if (lost && lost->slot == slot) {
      Cell visited = lost->cell;
      visited.cs_attached = visited.ps_attached = false;
      sink_(event::Cellular{visited, slot});
      sink_(event::Cellular{{}, slot});
    }
    if (lists.registered_on) {
      sink_(event::Cellular{{Rat::gsm, lists.registered_on, Service::normal, true}, slot});
    }
    // A cell that is gone leaves its network behind.
    if (last_plmn && !cell.plmn) sink_(event::Cellular{{Rat::none, last_plmn}, slot});
    event::Cellular cellular{cell, slot};
    if (cell.plmn) cellular.cell.plmn = last_plmn;  // They differ only without service.
    sink_(cellular);

    const auto& [connected, support, plmn, name, address, node] = epdg;
    sink_(
        event::Epdg{connected, text_if_any(name), text_if_any(address), plmn, support, slot, node});
    add(ims, slot);
  }

  void add(const Card& card, Slot slot) {
    const auto& [state, imsi, public_identity, private_identity, home_domain, numbers, is_2g,
                 equivalent_plmns, ecall_only, test_numbers] = card;
    event::Sim sim{state, text_if_any(imsi)};
    if (imsi) sim.mnc_length = imsi->home().mnc_length();
    sim.numbers = listed(numbers);
    static constexpr std::uint8_t unused_code[] = {0xFF, 0xFF, 0xFF};
    if (is_2g) sim.sim_ecc = unused_code;
    sim.public_identity = text_if_any(public_identity);
    sim.private_identity = text_if_any(private_identity);
    sim.home_domain = text_if_any(home_domain);
    sim.slot = slot;
    std::vector<std::string_view> equivalents;
    for (const Plmn plmn : equivalent_plmns)
      equivalents.push_back(keep(std::string(plmn.text().view())));
    sim.equivalent_plmns = equivalents;
    sim.ecall_only = ecall_only;
    const std::vector<std::string_view> tests(test_numbers.begin(), test_numbers.end());
    sim.ecall_test_numbers = tests;
    sink_(sim);
  }

  void add(const OrdinaryRegistration& registration, Slot slot) {
    const auto& [access, public_identity, last_path, is_reported] = registration;
    if (!is_reported) return;
    const std::string_view path = keep('<' + std::string(last_path.view()) + '>');
    sink_(event::Ims{access.has_value(), access.value_or(Access::cellular),
                     Span(&path, last_path.empty() ? 0U : 1U), text_if_any(public_identity), slot});
  }

  /// Each list is stated as a +CEN report, which alone can name a country without a network, and
  /// which does not say where the handset is. The slot must have had no cell yet.
  void add(const NetworkNumbers& lists, Slot slot) {
    const auto& [local, extended, wlan_numbers_allowed, last_report, registered_on] = lists;
    const auto state = [&](const CenReport& what, Access access = Access::cellular) {
      const auto& [country, plmn, has_local, has_extended] = what;
      event::NumberLists report{plmn};
      report.cen = keep("+CEN1: 0," + std::string(country ? country->text().view() : ""));
      if (has_local) report.numbers = listed(lists.local.numbers);
      if (has_extended) report.extended_numbers = listed(lists.extended.numbers);
      if (has_extended && lists.extended.only_in) report.validity = Validity::plmn;
      report.wlan_numbers_allowed = lists.wlan_numbers_allowed;
      report.slot = slot;
      report.access = access;
      sink_(report);
    };
    if (!local.numbers.empty()) state({local.country, std::nullopt, true, false}, local.came_over);
    if (!extended.numbers.empty())
      state({extended.country, extended.only_in, false, true}, extended.came_over);
    if (last_report) return state(*last_report);
    if (local.numbers.empty() && extended.numbers.empty() && !wlan_numbers_allowed) return;
    // An accept message without lists keeps them, and ends the report.
    event::NumberLists accept;
    accept.wlan_numbers_allowed = wlan_numbers_allowed;
    accept.slot = slot;
    sink_(accept);
  }

  Span<ListedNumber> listed(const NumberList& numbers) {
    std::vector<ListedNumber>& entries = lists_.emplace_back();
    for (const NumberList::Entry& entry : numbers) {
      const std::string_view digits = keep(std::string(entry.number.text().view()));
      const std::string_view sub_services =
          entry.has_urn ? keep(std::string(numbers.urn(entry).sub_services())) : "";
      if (!sub_services.empty()) entries.push_back({digits, {}, sub_services});
      // An entry gives sub-services or categories, and a number that is given twice has both.
      if (sub_services.empty() || !entry.categories.empty()) {
        entries.push_back({digits, entry.categories});
      }
    }
    return entries;
  }

  std::string_view keep(std::string text) { return texts_.emplace_back(std::move(text)); }

  const EventSink& sink_;
  std::deque<std::string> texts_;
  std::deque<std::vector<ListedNumber>> lists_;
};

}  // namespace

void restate(const Situation& facts, Time now, const AgedEventSink& sink) {
  // All else is told as of when the last cell was lost, so that it has its age again.
  const Duration age = facts.last_cell ? now - facts.last_cell->lost_at : Duration();
  const EventSink dated = [&](const Event& fact) { sink(fact, age); };
  Restatement(dated).add(facts);

  event::Location location{facts.located};
  CivicParts address;
  if (const auto& fix = facts.fix) {
    location.place = fix->place.reported(address);
    location.age_ms =
        static_cast<unsigned>(std::min<Duration::rep>((now - fix->found_at).count(), UINT32_MAX));
  }
  sink(location, {});
}

}  // namespace mayday::detail
