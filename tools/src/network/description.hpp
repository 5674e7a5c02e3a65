#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "mayday/access/cell.hpp"
#include "mayday/access/kinds.hpp"
#include "mayday/admission/mme.hpp"
#include "mayday/core/time.hpp"
#include "mayday/identity/addresses.hpp"
#include "mayday/numbers/short_number.hpp"
#include "mayday/urn/service_urn.hpp"

/// A scenario's `network` member, as docs/network.md describes it. The defaults make a healthy
/// network, and an empty `plmn`, `rat`, `access` or `name` stands for any.
namespace mayday::tools::simulated {

enum class Fault : std::uint8_t { silent, refuses, stalls };
constexpr auto names_of(Fault) { return name_list("silent", "refuses", "stalls"); }

/// How long an element takes, and what is wrong with it.
struct Conduct {
  Conduct() = default;
  explicit Conduct(Duration::rep usual_delay) : delay(usual_delay) {}

  Duration delay{};
  std::optional<Fault> fault;
  Cause cause = Cause::unspecified;
  unsigned status = 503;                ///< Of a refusal in SIP.
  std::optional<unsigned> retry_after;  ///< In seconds, as in the header.
  std::optional<unsigned> times;        ///< How many more requests meet the fault.
  std::optional<Time> heals_at;         ///< A request from then on is spared the fault.
  std::optional<Time> gone_at;
  bool ignores_cancel = false;
};

/// What the HSS and the EIR know.
struct Subscriber {
  std::optional<UeStanding> standing;  ///< Empty: as the card and the cell suggest.
  bool imei_blocked = false;
  bool location_update_fails = false;
};

struct ListedCell {
  Cell cell;
  Conduct conduct;
};

struct Scanner {
  bool keeps_searching = false;  ///< It gives no answer while there is no cell to report.
  Conduct conduct{1000};
};

/// The PDN gateway or SMF of one network.
struct Gateway {
  std::optional<Plmn> plmn;
  Conduct conduct{300};
};

struct Msc {
  std::optional<Plmn> plmn;
  bool accepts_imei = true;
  std::optional<Duration> fallback_gap;  ///< How long the modem reports no cell in a CS fallback.
  bool reports_proceeding = false;       ///< The host says when the set-up is accepted.
  Conduct conduct{1500};
};

/// On NR, the AMF.
struct Mme {
  std::optional<Plmn> plmn;
  std::optional<Rat> rat;
  std::optional<NetworkBehaviour> behaviour;  ///< Stands in for that of `configuration`.
  MmeConfiguration configuration;
  bool show_steps = false;
  Conduct conduct{800};
};

struct Zone {
  std::optional<Host> name;
  std::optional<std::vector<Host>> records;  ///< Empty: those that the gateways imply.
  Conduct conduct{50};
};

/// Or an N3IWF.
struct Epdg {
  std::optional<Plmn> plmn;
  std::optional<Host> name;
  std::optional<Host> address;
  std::optional<NetworkBehaviour> behaviour;
  bool emergency_support = true;
  Conduct conduct{500};
};

struct Twan {
  std::optional<NetworkBehaviour> behaviour;
  TwanMode mode = TwanMode::scm;
  bool emergency_support = true;
  Conduct conduct{600};
};

struct Aaa {
  std::optional<NetworkBehaviour> behaviour;
  bool keeps_flag = true;  ///< Emergency_Access, from the access authentication to the tunnel.
  Conduct conduct{600};
};

struct Pdg {
  std::optional<Host> wapn;  ///< What it tells the AAA server in place of the IDr.
  Time stale_ike_sa_until{};
  Conduct conduct{400};
};

enum class Handling : std::uint8_t { redirect, redirect_to_registration, let_through };
constexpr auto names_of(Handling) {
  return name_list("redirect", "redirect_to_registration", "let_through");
}

/// An emergency number that a P-CSCF knows, whether or not the handset does.
struct LocalNumber {
  std::optional<ShortNumber> number;
  std::optional<ServiceUrn> urn;
  Handling handling = Handling::redirect;
};

enum class Registrations : std::uint8_t { accepted, refused, giba_only };
constexpr auto names_of(Registrations) { return name_list("accepted", "refused", "giba_only"); }

enum class AnonymousInvites : std::uint8_t { accepted, offered, refused };
constexpr auto names_of(AnonymousInvites) { return name_list("accepted", "offered", "refused"); }

enum class SipRequest : std::uint8_t { registration, invite, normal_call, refresh };
constexpr auto names_of(SipRequest) {
  return name_list("register", "invite", "normal_call", "refresh");
}

/// `refused` fails the INVITE, and `declined` answers it with voice alone.
enum class TextOffers : std::uint8_t { accepted, refused, declined };
constexpr auto names_of(TextOffers) { return name_list("accepted", "refused", "declined"); }

struct Pcscf {
  std::optional<Plmn> plmn;
  std::optional<Access> access;
  std::optional<Host> address;
  bool needs_discovery = false;
  std::vector<LocalNumber> numbers;
  std::optional<Uri> asserted_identity;  ///< Of its 380s, in place of the last Path entry.
  Registrations registration = Registrations::accepted;
  AnonymousInvites anonymous_calls = AnonymousInvites::accepted;
  std::optional<SipRequest> fault_on;
  Duration invite_delay{};                    ///< On top of the delay of every request.
  std::optional<unsigned> expires;            ///< What it grants a registration, in seconds.
  std::optional<unsigned> min_expires;        ///< It sends 423 until a REGISTER asks for this much.
  std::optional<unsigned> geolocation_error;  ///< Of the 424 with which it refuses a location.
  TextOffers text = TextOffers::accepted;
  Conduct conduct{100};
};

struct Psap {
  Duration rings_for{2000};
  Conduct conduct{400};
};

enum class TransferKind : std::uint8_t { srvcc, eps_fallback, to_eps };
constexpr auto names_of(TransferKind) { return name_list("srvcc", "eps_fallback", "to_eps"); }

/// A move of an emergency call on a cell, which the network makes by itself.
struct Transfer {
  TransferKind kind = TransferKind::srvcc;
  Duration after{};      ///< Counted from the INVITE.
  Duration gap{300};     ///< How long the modem reports no cell.
  bool reported = true;  ///< If not, the host shows only the new cell and the lost bearer.
};

/// The handset's own receiver.
struct Positioning {
  double latitude = 48.2082;
  double longitude = 16.3738;
  double radius_m = 25;
  Conduct conduct{2000};
};

/// An element that has nothing to decide.
template <Duration::rep usual_delay>
struct Plain {
  Conduct conduct{usual_delay};
};

struct Description {
  NetworkBehaviour behaviour = NetworkBehaviour::all_ues;
  Subscriber subscriber;
  Scanner scan;
  std::vector<ListedCell> cells;
  Msc cs;
  std::vector<Msc> mscs;  ///< These go before `cs`.
  std::vector<Mme> mmes;
  Plain<300> bearer;
  std::vector<Gateway> gateways;  ///< These go before `bearer`, on a cell.
  Plain<600> fallback;
  std::vector<Zone> dns;
  std::vector<Epdg> epdgs{Epdg()};
  Twan twan;
  Aaa aaa;
  Pdg pdg;
  Plain<100> discovery;
  std::vector<Pcscf> pcscfs{Pcscf()};
  Psap psap;
  Plain<100> release;
  Plain<300> normal_epdg;
  Plain<300> normal_bearer;
  Plain<300> normal_registration;
  Plain<1500> radio;
  Plain<800> normal_attach;
  Plain<100> handover;  ///< The PDN gateway's part, on top of the new link's.
  Plain<200> hold;
  std::vector<Transfer> transfers;
  Positioning positioning;
  Plain<500> sms_over_ims;
  Plain<2000> sms_over_cs;
  std::vector<Epdg> n3iwfs{Epdg()};
};

}  // namespace mayday::tools::simulated
