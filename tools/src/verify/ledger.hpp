#pragma once

#include <cstdint>
#include <optional>

#include "mayday/detail/digest.hpp"
#include "mayday/engine.hpp"

namespace mayday::tools {

/// A request, as a host sees it.
struct Asked {
  enum class Kind : std::uint8_t {
    ordinary_call,
    routed_call,  ///< An emergency call that travels as an ordinary one.
    cs_call,
    invite,
    anonymous_invite,
    scan,
    attach,
    normal_attach,
    fallback,
    open_bearer,
    resolve_address,
    resolve_country,
    authenticate,
    attach_to_twan,
    open_tunnel,
    discover_pcscf,
    registration,
    release,
    // These run beside the attempt.
    radio_on,
    hold_call,
    refresh,
    early_address,
    early_country,
    restoration,
    locate,
    ordinary_sms,
    emergency_sms,
    leaving_rest  ///< The attach of a unit in eCall-only mode, outside an emergency call.
  };

  bool is_call() const { return kind <= Kind::anonymous_invite; }
  bool is_for_emergency() const { return kind != Kind::ordinary_call && kind < Kind::release; }
  bool needs_no_answer() const {
    return kind == Kind::release || kind == Kind::radio_on || kind == Kind::ordinary_sms;
  }
  bool is_early_lookup() const {
    return kind == Kind::early_address || kind == Kind::early_country;
  }
  /// Whether its success leaves something that must be released.
  bool opens() const {
    return kind == Kind::attach || kind == Kind::open_bearer || kind == Kind::attach_to_twan ||
           kind == Kind::open_tunnel;
  }

  RequestId id;
  Kind kind;
  std::optional<Domain> hands_over_to{};
  bool has_location = false;
  bool has_text = false;
};

enum class Verdict : std::uint8_t { undecided, alerting, success, failure };

/// What a result says, whatever its form.
struct HostReply {
  RequestId id;
  Verdict verdict;
  std::optional<SipReading> response{};
  std::string_view message{};  ///< If the response was given raw.
};

/// Nullopt for an event that is no result.
std::optional<HostReply> reply_in(const Event& event);

/// What the host is doing for the engine, and what it holds open.
struct Ledger {
  using List = InlineVector<Asked, 12>;

  /// `trusted_wlan`: an authentication is then an attach.
  static Asked::Kind kind_of(const Action& request, bool trusted_wlan);

  /// Whether the request can take this reply at all.
  static bool can_take(const Asked& asked, const HostReply& reply);

  void note(const Asked& asked);
  /// A newer request, or the radio itself, takes its place.
  void forget_radio_request();
  void note_cancelled(const Asked& asked);
  /// Whether it may be a cancelled request that has dropped out of the list.
  bool may_have_forgotten(RequestId id) const { return id <= forgotten_up_to; }
  bool has_live_attempt() const;
  Asked* live_request(RequestId id);
  void add_to(detail::Digest& digest) const;

  /// Neither answered nor cancelled. Of the releases, only the latest few.
  List live;
  /// Cancelled, and not answered since. Only the latest few.
  List cancelled;
  /// Bearers, tunnels and attachments.
  List open;
  RequestId forgotten_up_to = RequestId::none;
};

const Asked* find_in(const Ledger::List& list, RequestId id);
/// Takes it out of the list, if it is there.
std::optional<Asked> take_from(Ledger::List& list, RequestId id);
void append_to(Ledger::List& list, const Asked& asked);

}  // namespace mayday::tools
