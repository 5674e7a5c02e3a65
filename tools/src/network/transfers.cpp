// The moves of a call that the network makes by itself.
#include "elements.hpp"

namespace mayday::tools::simulated {
namespace {

Cell cell_after(TransferKind kind, const Cell& from) {
  if (kind == TransferKind::srvcc) return {Rat::umts, from.plmn, from.service, true};
  Cell cell = from;
  cell.rat = Rat::lte;
  return cell;
}

bool can_start_from(TransferKind kind, const Cell& cell) {
  return cell.rat == Rat::nr || (cell.rat == Rat::lte && kind == TransferKind::srvcc);
}

}  // namespace

void plan_transfers(const action::Invite& invite, const Exchange& exchange) {
  if (invite.access != Access::cellular) return;
  Reply& reply = exchange.reply;
  Cell cell = exchange.facts().visited_cell.value_or(exchange.facts().cell);
  // Filed under the call, so that they go when it does.
  const auto at = [&](Time time, Responder::Output output, RequestId closes = RequestId::none) {
    exchange.world.agenda.add(
        time, {reply.request(), Agenda::Item::Kind::loss, std::move(output), std::nullopt, closes});
  };
  for (const Transfer& transfer : exchange.network().transfers) {
    if (!can_start_from(transfer.kind, cell)) continue;
    const bool to_cs = transfer.kind == TransferKind::srvcc;
    const Time leaves = reply.time() + transfer.after;
    const Time lands = leaves + transfer.gap;
    cell = cell_after(transfer.kind, cell);
    at(leaves, NetworkDecision{std::string(name_of(to_cs ? Element::msc : Element::amf)),
                               to_cs ? "takes the call over" : "moves the call to LTE",
                               Rule::call_transferred});
    at(leaves, OwnedEvent(event::Cellular{{}, exchange.slot}));
    at(lands, OwnedEvent(event::Cellular{cell, exchange.slot}));
    if (transfer.reported) at(lands, OwnedEvent(event::CallMoved{to_cs ? Domain::cs : Domain::ps}));
    if (!to_cs) continue;  // EPS carries the same connection on.
    reply.stop_speaking_sip_at(lands);
    if (invite.over != RequestId::none)
      at(lands, OwnedEvent(event::BearerLost{invite.over}), invite.over);
  }
}

}  // namespace mayday::tools::simulated
