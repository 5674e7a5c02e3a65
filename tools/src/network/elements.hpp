#pragma once

#include "mayday/actions.hpp"
#include "reply.hpp"
#include "world.hpp"

/// The answer to each request, by the part of the network that gives it.
namespace mayday::tools::simulated {

/// One request, in the network that is to answer it.
struct Exchange {
  World& world;
  Reply& reply;
  Slot slot;
  bool hands_over = false;  ///< The link that it asks for is to take over the call.

  Description& network() const { return world.network; }
  SlotFacts& facts() const { return world[slot]; }
};

// cellular.cpp
void answer(const action::Scan& scan, const Exchange& exchange);
void answer(const action::Attach& attach, const Exchange& exchange);
void answer(const action::Fallback& fallback, const Exchange& exchange);
void answer(const action::CsCall& call, const Exchange& exchange);
void answer(const action::NormalAttach& attach, const Exchange& exchange);
void answer(const action::RadioOn& request, const Exchange& exchange);
/// By an N3IWF the radio has no part in it.
void admit_attach(const action::Attach& attach, const Cell& cell, const Exchange& exchange);
void open_cellular_bearer(std::optional<Rat> rat, const Exchange& exchange);
/// Both are false if the request goes no further.
[[nodiscard]] bool cross_radio(const Cell& cell, const Exchange& exchange);
[[nodiscard]] bool reach_msc(const Cell& cell, const Exchange& exchange);
/// Null for a cell that only the facts know of.
ListedCell* listing_of(const Cell& cell, Description& network);

// dns.cpp
void answer(const action::Resolve& query, const Exchange& exchange);
/// Null if no ePDG or N3IWF is at the tunnel's address.
Epdg* epdg_for(const action::OpenTunnel& tunnel, Description& network);

// wlan.cpp
void answer(const action::Authenticate& authentication, const Exchange& exchange);
void answer(const action::OpenTunnel& tunnel, const Exchange& exchange);
void open_wlan_bearer(const Exchange& exchange);
void attach_by_n3iwf(const action::Attach& attach, const Exchange& exchange);

// transfers.cpp
/// Puts the scenario's transfers on the agenda, for the INVITE that is being answered.
void plan_transfers(const action::Invite& invite, const Exchange& exchange);

// ims.cpp
void answer(const action::DiscoverPcscf& discovery, const Exchange& exchange);
void answer(const action::Register& registration, const Exchange& exchange);
void answer(const action::Invite& invite, const Exchange& exchange);
void answer(const action::NormalCall& call, const Exchange& exchange);
void answer(const action::SendSms& sms, const Exchange& exchange);
void call_psap(const Exchange& exchange);
/// Opens what a SIP session can run on, and names its P-CSCFs.
void open_link(Resource resource, event::Done done, const Exchange& exchange);

}  // namespace mayday::tools::simulated
