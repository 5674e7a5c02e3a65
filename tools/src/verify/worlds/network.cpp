#include "network.hpp"

#include "mayday/detail/json_values.hpp"
#include "verify/samples.hpp"

namespace mayday::tools::worlds {
namespace {

using detail::JsonWriter;
using detail::write_member;

class NetworkWriter {
 public:
  NetworkWriter(const World& world, std::string& text) : world_(world), json_(text) {}

  void write() {
    json_.begin_object();
    json_.key("scan").begin_object();
    write_member(json_, "delay_ms", world_.scan_time);
    write_member(json_, "keeps_searching", true);
    json_.end_object();
    list("cells", &NetworkWriter::cell);
    list("mscs", &NetworkWriter::msc);
    list("mmes", &NetworkWriter::mme);
    list("gateways", &NetworkWriter::gateway);
    if (const Route* home = world_.find(Way::home_ps); home != nullptr && world_.is_ecall_only) {
      json_.key("normal_attach").begin_object();
      conduct(*home, Stage::link);
      json_.end_object();
    }
    list("pcscfs", &NetworkWriter::pcscfs);
    if (const Route* wlan = world_.find(Way::wlan)) wlan_link(*wlan);
    json_.end_object();
  }

 private:
  void list(std::string_view key, void (NetworkWriter::*entries)(const Route&)) {
    json_.key(key).begin_list();
    for (const Route& route : world_.routes) (this->*entries)(route);
    json_.end_list();
  }

  void fault(Behaviour behaviour) {
    json_.key("fault").text(behaviour == Behaviour::silent    ? "silent"
                            : behaviour == Behaviour::refuses ? "refuses"
                                                              : "stalls");
    if (world_.heals_at) write_member(json_, "heals_at_ms", *world_.heals_at);
  }

  /// What the route does at this stage, if it is not healthy there.
  void conduct(const Route& route, Stage stage) {
    if (route.stage != stage || route.behaviour == Behaviour::healthy) return;
    if (route.behaviour == Behaviour::slow) {
      write_member(json_, stage == Stage::invite ? "invite_delay_ms" : "delay_ms", route.slowness);
    } else {
      fault(route.behaviour);
      if (stage == Stage::invite) json_.key("fault_on").text("invite");
    }
  }

  /// A scan leaves the handset in limited service. The second SIM's network is for it alone.
  void cell(const Route& route) {
    if (route.way > Way::rival_cs) return;
    const bool is_nr = route.way == Way::home_ps && world_.home_radio == HomeRadio::nr;
    const Rat rat = is_cs(route.way) ? Rat::gsm : is_nr ? Rat::nr : Rat::lte;
    Cell cell = sample::limited_cell(rat, plmn_of(route.way));
    if (route.way == Way::home_ps) cell.orbit = world_.home_orbit;
    detail::write(json_, cell);
  }

  void msc(const Route& route) {
    if (!is_cs(route.way)) return;
    json_.begin_object();
    write_member(json_, "plmn", plmn_of(route.way));
    if (world_.fallback_gap) write_member(json_, "fallback_gap_ms", *world_.fallback_gap);
    conduct(route, Stage::link);
    json_.end_object();
  }

  /// Where there is an N3IWF, the cells are of LTE, so the AMF is its alone.
  void mme(const Route& route) {
    const bool is_amf = route.way == Way::wlan;
    if (is_cs(route.way) || (is_amf && world_.wlan_access != WlanAccess::n3iwf)) return;
    json_.begin_object();
    write_member(json_, "plmn", plmn_of(route.way));
    if (world_.wlan_access == WlanAccess::n3iwf)
      write_member(json_, "rat", is_amf ? Rat::nr : Rat::lte);
    if (route.way == Way::home_ps && !world_.home_takes_emergency_attach)
      write_member(json_, "emergency_attach", false);
    conduct(route, is_amf ? Stage::core : Stage::link);
    json_.end_object();
  }

  void gateway(const Route& route) {
    if (is_cs(route.way) || route.way == Way::wlan) return;
    json_.begin_object();
    write_member(json_, "plmn", plmn_of(route.way));
    conduct(route, Stage::link);
    json_.end_object();
  }

  void pcscfs(const Route& route) {
    if (is_cs(route.way)) return;
    for (unsigned number = route.dead_pcscf ? 0 : 1; number <= route.pcscfs; ++number) {
      json_.begin_object();
      write_member(json_, "access", route.way == Way::wlan ? Access::wlan : Access::cellular);
      if (route.way != Way::wlan) write_member(json_, "plmn", plmn_of(route.way));
      if (number == 0) {
        fault(*route.dead_pcscf);
      } else {
        conduct(route, Stage::sip);
        conduct(route, Stage::invite);
      }
      json_.end_object();
    }
  }

  void wlan_link(const Route& route) {
    if (world_.wlan_access == WlanAccess::trusted) {
      json_.key("twan").begin_object();
      conduct(route, Stage::link);
      return json_.end_object();
    }
    json_.key("dns").begin_list();
    json_.begin_object();
    conduct(route, Stage::dns);
    json_.end_object();
    json_.end_list();
    const bool is_n3iwf = world_.wlan_access == WlanAccess::n3iwf;
    json_.key(is_n3iwf ? "epdgs" : "n3iwfs").begin_list();
    if (route.dead_other_gateway) {
      json_.begin_object();
      fault(*route.dead_other_gateway);
      json_.end_object();
    }
    json_.end_list();
    json_.key(is_n3iwf ? "n3iwfs" : "epdgs").begin_list();
    for (unsigned number = route.dead_address ? 0 : 1; number <= route.addresses; ++number) {
      json_.begin_object();
      number == 0 ? fault(*route.dead_address) : conduct(route, Stage::link);
      json_.end_object();
    }
    json_.end_list();
  }

  const World& world_;
  JsonWriter json_;
};

}  // namespace

std::string network_text(const World& world) {
  std::string text;
  NetworkWriter(world, text).write();
  return text;
}

}  // namespace mayday::tools::worlds
