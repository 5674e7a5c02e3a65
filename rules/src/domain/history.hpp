#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "domain/route.hpp"
#include "mayday/core/inline_vector.hpp"

namespace mayday::detail {

/// How a route stands in this round.
enum class Standing : std::uint8_t {
  untried,
  due_again,
  unfinished,  ///< Its first turn has made way before reaching every P-CSCF or gateway.
  spent,
  abandoned
};

constexpr bool has_failed(Standing standing) { return standing >= Standing::unfinished; }

/// What the latest turn of a route has shown.
enum class Evidence : std::uint8_t {
  answered,      ///< It failed promptly, so another try costs little.
  failed,        ///< As promptly, but no operator's network was reached.
  interrupted,   ///< It was making progress when it was broken off.
  out_of_reach,  ///< Its access went away, which says nothing of the route.
  silent,
  core_silent  ///< The radio did its part, and IMS or the MSC then said nothing.
};

constexpr bool is_silence(Evidence evidence) { return evidence >= Evidence::silent; }

/// Where the next turn of a route takes up.
struct Approach {
  enum class Opening : std::uint8_t { as_usual, anonymous };
  enum class Urn : std::uint8_t { as_dialled, plain_sos };
  enum class Body : std::uint8_t { full, plain };  ///< With or without text and a position.

  std::uint8_t first_pcscf = 0;
  Opening opening = Opening::as_usual;
  Urn urn = Urn::as_dialled;
  bool has_untried_server = false;  ///< A P-CSCF or gateway that no turn has asked.
  Body body = Body::full;
};

/// Something that a network has said it will not accept during this call.
struct Refusal {
  enum class Of : std::uint8_t { anonymous_call, imei, registration, imei_by_n3iwf };

  Of what;
  Access access;
  std::optional<Plmn> plmn;
};

/// The names and addresses of gateways, hashed.
using GatewayMarks = InlineVector<std::uint32_t, 32>;

/// What a call has tried, found and been refused. When a list is full, its oldest entry goes.
struct History {
  struct Record {
    bool has_had_its_turn() const {
      return has_failed(standing) && standing != Standing::abandoned;
    }
    /// So that a slow route is not lost behind dead ones when the time for rounds runs out.
    bool is_owed_a_turn() const { return is_silence(evidence) && turns < turns_owed_to_silence; }

    Route route;
    Standing standing = Standing::untried;
    Evidence evidence = Evidence::answered;
    std::uint8_t turns = 0;
    Approach approach{};
  };

  /// A blank one for a route that has not been tried.
  Record record_of(const Route& route) const;
  bool has_met_silence() const;
  /// Replaces the route's record, and makes it the latest.
  void keep(const Record& record);
  /// An interrupted route keeps its turn. So does one out of reach, but not twice running.
  void end_turn(const Plan& plan, Evidence evidence, Approach approach = {});
  /// The routes that this round has spent can be tried again.
  void start_round();

  /// After the radio has been off, no search has shown anything.
  void forget_searches();

  void note(const FoundCell& cell);
  /// The handset is no longer attached where a scan had left it, and must attach to go back.
  void leave_found_cells(const std::optional<Route>& but_for = std::nullopt);
  void pass_over(Slot slot, std::uint32_t gateway);

  void note(const Refusal& refusal);
  bool has(const Refusal& refusal) const;

  InlineVector<Record, 32> routes;
  InlineVector<FoundCell, 8> found;
  InlineVector<Refusal, 16> refusals;
  /// For each slot, the gateways that its next WLAN turn passes over to reach the untried ones.
  std::array<GatewayMarks, 2> passed_gateways;
  /// For each slot, the best identity that attach rejects have left (TS 24.301 5.5.1.2.5).
  std::array<AttachIdentity, 2> best_identity{AttachIdentity::guti, AttachIdentity::guti};
  bool first_round = true;
};

}  // namespace mayday::detail
