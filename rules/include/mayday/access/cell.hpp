#pragma once

#include <cstdint>
#include <optional>

#include "mayday/core/names.hpp"
#include "mayday/identity/plmn.hpp"

namespace mayday {

enum class Rat : std::uint8_t { none, gsm, umts, lte, nr };
constexpr auto names_of(Rat) { return name_list("none", "gsm", "umts", "lte", "nr"); }

enum class Service : std::uint8_t { none, limited, normal };
constexpr auto names_of(Service) { return name_list("none", "limited", "normal"); }

enum class Duplex : std::uint8_t { fdd, tdd };
constexpr auto names_of(Duplex) { return name_list("fdd", "tdd"); }

/// Low, medium and geostationary.
enum class Orbit : std::uint8_t { leo, meo, geo };
constexpr auto names_of(Orbit) { return name_list("leo", "meo", "geo"); }

/// A cell, and what the handset has been told on it. The flags are the inputs of TS 23.167 H.5.
struct Cell {
  Rat rat = Rat::none;
  std::optional<Plmn> plmn{};
  Service service = Service::none;
  bool cs_attached = false;
  bool ps_attached = false;
  bool ims_voice = false;               ///< VoIMS
  bool emergency_bearers = false;       ///< EMS; in limited service, the cell's broadcast
  bool emergency_fallback = false;      ///< ESFB
  bool barred = false;                  ///< Emergency access to the packet domain is barred.
  bool ecall_over_ims = false;          ///< ECL
  bool guti_valid = false;              ///< The handset holds a GUTI, 5G-GUTI or P-TMSI.
  std::optional<std::uint32_t> area{};  ///< The tracking or location area code.
  std::optional<bool> roaming{};        ///< The modem's word. Without it, the PLMN decides.
  bool modem_selects_domain = false;    ///< The host can neither see nor steer the packet domain.
  Duplex duplex = Duplex::fdd;
  std::optional<Orbit> orbit{};            ///< If the cell comes from a satellite.
  std::optional<std::uint64_t> cell_id{};  ///< The CI, UCI, ECI or NCI, without the PLMN.
};

/// As much of a cell as tells one emergency route from another.
struct CellId {
  Rat rat = Rat::none;
  std::optional<Plmn> plmn{};

  friend bool operator==(const CellId& a, const CellId& b) {
    return a.rat == b.rat && a.plmn == b.plmn;
  }
};

}  // namespace mayday
