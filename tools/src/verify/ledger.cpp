#include "verify/ledger.hpp"

#include <algorithm>

#include "sip/cseq.hpp"

namespace mayday::tools {
namespace {

Verdict verdict_of_status(unsigned status) {
  if (status >= 200) return status < 300 ? Verdict::success : Verdict::failure;
  return status >= 180 && status <= 189 ? Verdict::alerting : Verdict::undecided;
}

struct KindOfRequest {
  using Kind = Asked::Kind;

  Kind operator()(const action::NormalCall& call) const {
    return call.emergency_number ? Kind::routed_call : Kind::ordinary_call;
  }
  Kind operator()(const action::Invite& invite) const {
    return invite.anonymous ? Kind::anonymous_invite : Kind::invite;
  }
  Kind operator()(const action::Resolve& query) const {
    if (rule == Rule::epdg_resolved_early)
      return query.type == RecordType::naptr ? Kind::early_country : Kind::early_address;
    return query.type == RecordType::naptr ? Kind::resolve_country : Kind::resolve_address;
  }
  Kind operator()(const action::Authenticate& /*request*/) const {
    return trusted_wlan ? Kind::attach_to_twan : Kind::authenticate;
  }
  Kind operator()(const action::CsCall& /*request*/) const { return Kind::cs_call; }
  Kind operator()(const action::Scan& /*request*/) const { return Kind::scan; }
  Kind operator()(const action::Attach& /*request*/) const { return Kind::attach; }
  Kind operator()(const action::Fallback& /*request*/) const { return Kind::fallback; }
  Kind operator()(const action::OpenBearer& /*request*/) const { return Kind::open_bearer; }
  Kind operator()(const action::OpenTunnel& /*request*/) const { return Kind::open_tunnel; }
  Kind operator()(const action::DiscoverPcscf& /*request*/) const { return Kind::discover_pcscf; }
  Kind operator()(const action::Register& request) const {
    return request.refresh ? Kind::refresh : Kind::registration;
  }
  Kind operator()(const action::NormalAttach& /*request*/) const {
    const bool leaves_rest = rule == Rule::ecall_only_wakes || rule == Rule::ecall_only_reachable;
    return leaves_rest ? Kind::leaving_rest : Kind::normal_attach;
  }
  Kind operator()(const action::Locate& /*request*/) const { return Kind::locate; }
  Kind operator()(const action::SendSms& sms) const {
    return sms.domain ? Kind::emergency_sms : Kind::ordinary_sms;
  }
  Kind operator()(const action::RadioOn& /*request*/) const { return Kind::radio_on; }
  Kind operator()(const action::HoldCall& /*request*/) const { return Kind::hold_call; }
  Kind operator()(const action::ReleaseTunnel& /*request*/) const { return Kind::release; }
  Kind operator()(const action::ReleaseBearer& /*request*/) const { return Kind::release; }
  Kind operator()(const action::Detach& /*request*/) const { return Kind::release; }
  template <class StepBackToNormal>
  Kind operator()(const StepBackToNormal& /*request*/) const {
    return Kind::restoration;
  }

  bool trusted_wlan;
  Rule rule;
};

}  // namespace

std::optional<HostReply> reply_in(const Event& event) {
  if (const auto* done = std::get_if<event::Done>(&event))
    return HostReply{done->id, Verdict::success};
  if (const auto* failed = std::get_if<event::Failed>(&event))
    return HostReply{failed->id, Verdict::failure};
  if (const auto* ring = std::get_if<event::Ringing>(&event))
    return HostReply{ring->id, Verdict::alerting};
  if (const auto* accepted = std::get_if<event::Proceeding>(&event))
    return HostReply{accepted->id, Verdict::undecided};
  const auto* sip = std::get_if<event::SipResponse>(&event);
  if (sip == nullptr) return std::nullopt;
  Problems ignored;
  const SipReading reading = sip->message.empty() ? read_sip_response(sip->parts, ignored)
                                                  : read_sip_response(sip->message, ignored);
  return HostReply{sip->id, verdict_of_status(reading.status), reading, sip->message};
}

Asked::Kind Ledger::kind_of(const Action& request, bool trusted_wlan) {
  return std::visit(KindOfRequest{trusted_wlan, request.rule}, request.what);
}

bool Ledger::can_take(const Asked& asked, const HostReply& reply) {
  if (asked.kind == Asked::Kind::release) return true;
  const bool is_sms = asked.kind == Asked::Kind::emergency_sms;
  const std::string_view method = asked.is_call() ? "INVITE" : is_sms ? "MESSAGE" : "REGISTER";
  if (detail::names_another_method(reply.message, method)) return false;
  if (asked.is_call()) return true;
  if (!reply.response || is_sms) return reply.verdict != Verdict::alerting;
  const unsigned status = reply.response->status;
  return (asked.kind == Asked::Kind::registration || asked.kind == Asked::Kind::refresh) &&
         status != 401 && status != 407;
}

void Ledger::note(const Asked& asked) {
  if (live.full()) {  // A release needs no answer, so it is what fills the list.
    const Asked* release = std::find_if(live.begin(), live.end(),
                                        [](const Asked& each) { return each.needs_no_answer(); });
    if (release != live.end()) live.erase(release);
  }
  append_to(live, asked);
}

void Ledger::forget_radio_request() {
  for (const Asked asked : List(live)) {
    if (asked.kind == Asked::Kind::radio_on) take_from(live, asked.id);
  }
}

void Ledger::note_cancelled(const Asked& asked) {
  if (cancelled.full()) forgotten_up_to = std::max(forgotten_up_to, cancelled.front().id);
  append_to(cancelled, asked);
}

bool Ledger::has_live_attempt() const {
  return std::any_of(live.begin(), live.end(),
                     [](const Asked& each) { return each.is_for_emergency(); });
}

Asked* Ledger::live_request(RequestId id) {
  const Asked* found = find_in(live, id);
  return found != nullptr ? &live[static_cast<std::size_t>(found - live.begin())] : nullptr;
}

void Ledger::add_to(detail::Digest& digest) const {
  for (const Asked& asked : live) {
    if (asked.kind != Asked::Kind::release) digest.add(asked.kind);
  }
  for (const Asked& asked : open) digest.add(asked.kind, true);
  // States differ by whether a late answer can bring something to give back, and not by what.
  digest.add(std::any_of(cancelled.begin(), cancelled.end(),
                         [](const Asked& asked) { return asked.opens() || asked.is_call(); }),
             std::any_of(cancelled.begin(), cancelled.end(),
                         [](const Asked& asked) { return asked.hands_over_to.has_value(); }));
}

const Asked* find_in(const Ledger::List& list, RequestId id) {
  const Asked* found =
      std::find_if(list.begin(), list.end(), [&](const Asked& asked) { return asked.id == id; });
  return found != list.end() ? found : nullptr;
}

std::optional<Asked> take_from(Ledger::List& list, RequestId id) {
  const Asked* found = find_in(list, id);
  if (found == nullptr) return std::nullopt;
  const Asked asked = *found;
  list.erase(found);
  return asked;
}

void append_to(Ledger::List& list, const Asked& asked) {
  if (list.full()) list.erase(list.begin());
  list.push_back(asked);
}

}  // namespace mayday::tools
