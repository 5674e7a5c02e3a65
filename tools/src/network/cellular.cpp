#include <algorithm>
#include <utility>

#include "domain/route.hpp"
#include "elements.hpp"
#include "facts/situation.hpp"
#include "text/text.hpp"

namespace mayday::tools::simulated {
namespace {

bool is_on_air(const ListedCell& listed, Time time) {
  return time < listed.conduct.gone_at.value_or(Time::max());
}

bool is_preferred(const Cell& cell, ScanPreference preference) {
  const bool is_normal = detail::with_implied_service(cell).service == Service::normal;
  return preference == ScanPreference::any ||
         is_normal == (preference == ScanPreference::normal_service);
}

/// The kind of service outranks the RAT, and the RAT the order of the list.
std::optional<Cell> best_cell(const action::Scan& scan, const Description& network, Time time) {
  std::optional<Cell> best;
  for (const Rat rat : scan.rats) {
    for (const ListedCell& listed : network.cells) {
      const Cell& cell = listed.cell;
      if (cell.rat != rat || !is_on_air(listed, time) ||
          scan.exclude.contains(detail::id_of(cell))) {
        continue;
      }
      if (is_preferred(cell, scan.prefer)) return cell;
      if (!best) best = cell;
    }
  }
  return best;
}

/// All that is known of the cell that a request names.
Cell cell_named(CellId id, const Exchange& exchange) {
  for (const auto& known : {exchange.facts().visited_cell, std::optional(exchange.facts().cell)}) {
    if (known && detail::id_of(*known) == id) return detail::with_implied_service(*known);
  }
  Cell cell;
  cell.rat = id.rat;
  cell.plmn = id.plmn;
  return cell;
}

/// For a request that names no network.
Cell current_cell(std::optional<Rat> rat, const Exchange& exchange) {
  const std::optional<Cell>& visited = exchange.facts().visited_cell;
  const bool is_there = visited && visited->rat == rat && visited->ps_attached;
  return is_there ? *visited : exchange.facts().cell;
}

Element core_of(const Cell& cell) { return cell.rat == Rat::nr ? Element::amf : Element::mme; }

Mme& mme_of(const Cell& cell, Description& network) {
  return *first_of(network.mmes, [&](const Mme& mme) {
    return covers(mme.plmn, cell.plmn) && mme.rat.value_or(cell.rat) == cell.rat;
  });
}

Msc& msc_of(const Cell& cell, Description& network) {
  Msc* own = first_of(network.mscs, [&](const Msc& msc) { return covers(msc.plmn, cell.plmn); });
  return own != nullptr ? *own : network.cs;
}

Conduct& gateway_of(const Cell& cell, Description& network) {
  Gateway* own =
      first_of(network.gateways, [&](const Gateway& each) { return covers(each.plmn, cell.plmn); });
  return own != nullptr ? own->conduct : network.bearer.conduct;
}

AttachingUe attaching_ue(AttachIdentity identity, const Cell& cell, const Exchange& exchange) {
  const Subscriber& subscriber = exchange.network().subscriber;
  const std::optional<Plmn>& home = exchange.facts().home;
  return {identity == AttachIdentity::imei ? UeStanding::no_imsi
                                           : exchange.world.standing(exchange.slot, cell.service),
          home && cell.plmn && !is_home_plmn(*home, *cell.plmn), subscriber.imei_blocked,
          subscriber.location_update_fails};
}

/// A listed LTE cell of the same network, or else one that is like the cell that is left.
Cell landing_cell(const Cell& from, const Description& network, Time time) {
  const ListedCell* listed = first_of(network.cells, [&](const ListedCell& each) {
    return detail::id_of(each.cell) == CellId{Rat::lte, from.plmn} && is_on_air(each, time);
  });
  if (listed != nullptr) return listed->cell;
  Cell cell = from;
  cell.rat = Rat::lte;
  cell.emergency_bearers = true;
  cell.emergency_fallback = false;
  return cell;
}

/// Ten round trips, which is about what an attach takes.
Duration signalling_delay(Orbit orbit) {
  return Duration(orbit == Orbit::leo ? 400 : orbit == Orbit::meo ? 2000 : 5500);
}

/// False, and the request has failed, in flight mode.
bool has_radio(const Exchange& exchange) {
  if (exchange.world.radio_is_on) return true;
  exchange.reply.decide(Element::radio, "is off", Rule::element_unreachable);
  exchange.reply.fail();
  return false;
}

void report_cell(const std::optional<Cell>& cell, const Exchange& exchange) {
  if (cell) exchange.facts().visited_cell = cell;
  event::Done done;
  done.cell = cell;
  exchange.reply.succeed(done);
}

}  // namespace

ListedCell* listing_of(const Cell& cell, Description& network) {
  return first_of(network.cells, [&](const ListedCell& listed) {
    return detail::id_of(listed.cell) == detail::id_of(cell);
  });
}

bool cross_radio(const Cell& cell, const Exchange& exchange) {
  if (!has_radio(exchange)) return false;
  exchange.reply.travel({Access::cellular, cell.plmn});
  if (cell.orbit && !exchange.reply.wait(signalling_delay(*cell.orbit))) return false;
  ListedCell* listed = listing_of(cell, exchange.network());
  return listed == nullptr || exchange.reply.reach(Element::radio, listed->conduct);
}

bool reach_msc(const Cell& cell, const Exchange& exchange) {
  return cross_radio(cell, exchange) &&
         exchange.reply.reach(Element::msc, msc_of(cell, exchange.network()).conduct);
}

void answer(const action::Scan& scan, const Exchange& exchange) {
  if (!has_radio(exchange) ||
      !exchange.reply.reach(Element::radio, exchange.network().scan.conduct))
    return;
  const std::optional<Cell> cell = best_cell(scan, exchange.network(), exchange.reply.time());
  if (cell || !exchange.network().scan.keeps_searching) report_cell(cell, exchange);
}

void answer(const action::Attach& attach, const Exchange& exchange) {
  if (attach.access == Access::wlan) return attach_by_n3iwf(attach, exchange);
  const Cell cell = cell_named({attach.rat, attach.plmn}, exchange);
  if (cross_radio(cell, exchange)) admit_attach(attach, cell, exchange);
}

void admit_attach(const action::Attach& attach, const Cell& cell, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  Mme& mme = mme_of(cell, exchange.network());
  if (!reply.reach(core_of(cell), mme.conduct)) return;

  MmeConfiguration configuration = mme.configuration;
  configuration.behaviour = mme.behaviour.value_or(exchange.network().behaviour);
  const AttachingUe ue = attaching_ue(attach.identity, cell, exchange);
  const AttachDecision decision = mme_admission(configuration, ue);
  for (const StepDecision& step : mme.show_steps ? decision.steps : AttachSteps()) {
    reply.decide(core_of(cell), concat(name_of(step.step), ' ', name_of(step.handling)), step.rule);
  }
  if (!reply.admit(core_of(cell), decision.admission)) return;
  event::Done done;
  done.unauthenticated = !can_be_authenticated(ue.standing);
  open_link(Resource::attachment, done, exchange);
}

void answer(const action::NormalAttach& attach, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  Cell cell = cell_named({attach.rat, attach.plmn}, exchange);
  if (!cross_radio(cell, exchange)) return;
  if (!reply.reach(core_of(cell), exchange.network().normal_attach.conduct)) return;
  // The accept says what the network offers, which only the list of cells can know.
  const ListedCell* listed = listing_of(cell, exchange.network());
  cell.emergency_bearers = listed == nullptr || listed->cell.emergency_bearers;
  (cell.rat == Rat::gsm ? cell.cs_attached : cell.ps_attached) = true;
  report_cell(cell, exchange);
}

/// The modem finds the cells that it had before.
void answer(const action::RadioOn& /*request*/, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  if (!reply.reach(Element::radio, exchange.network().radio.conduct)) return;
  reply.send(event::Radio{true});
  for (const Slot slot : {Slot::first, Slot::second}) {
    const Cell& cell = exchange.world[slot].cell_before_flight_mode;
    if (cell.rat != Rat::none) reply.send(event::Cellular{cell, slot});
  }
  reply.succeed();
}

void answer(const action::Fallback& /*fallback*/, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  const Cell from = current_cell(Rat::nr, exchange);
  if (!cross_radio(from, exchange)) return;
  if (!reply.reach(Element::amf, exchange.network().fallback.conduct)) return;
  reply.decide(Element::amf, "moves the handset to LTE", Rule::amf_falls_back);
  report_cell(landing_cell(from, exchange.network(), reply.time()), exchange);
}

void open_cellular_bearer(std::optional<Rat> rat, const Exchange& exchange) {
  const Cell cell = current_cell(rat, exchange);
  if (!cross_radio(cell, exchange)) return;
  exchange.reply.depend_on(core_of(cell), mme_of(cell, exchange.network()).conduct);
  if (!exchange.reply.reach(Element::gateway, gateway_of(cell, exchange.network()))) return;
  open_link(Resource::bearer, {}, exchange);
}

void answer(const action::CsCall& call, const Exchange& exchange) {
  const Cell cell = cell_named({call.rat, call.plmn}, exchange);
  const Msc& msc = msc_of(cell, exchange.network());
  if (msc.fallback_gap && cell.rat == Rat::lte &&
      detail::id_of(exchange.facts().cell) == detail::id_of(cell)) {
    exchange.world.fall_back(exchange.slot, exchange.reply.request(), exchange.reply.time(),
                             *msc.fallback_gap);
  }
  if (!reach_msc(cell, exchange)) return;
  if (exchange.facts().card != CardState::ready) {
    const Admission admission = msc.accepts_imei
                                    ? Admission{Rule::msc_imei_accepted, std::nullopt}
                                    : Admission{Rule::msc_imei_rejected, Cause::imei_not_accepted};
    if (!exchange.reply.admit(Element::msc, admission)) return;
  }
  if (msc.reports_proceeding) exchange.reply.send(event::Proceeding{exchange.reply.request()});
  call_psap(exchange);
}

}  // namespace mayday::tools::simulated
