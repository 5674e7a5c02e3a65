#include "reply.hpp"

#include <algorithm>
#include <utility>

#include "text/text.hpp"

namespace mayday::tools::simulated {
namespace {

std::string with_cause(std::string_view verb, Cause cause) {
  if (cause == Cause::unspecified) return std::string(verb);
  return concat(verb, " with cause ", static_cast<unsigned>(cause));
}

}  // namespace

NetworkDecision departure_of(Element element) {
  return {std::string(name_of(element)), "has gone away", Rule::element_gone};
}

void Reply::depend_on(Element element, const Conduct& conduct) {
  if (conduct.gone_at && *conduct.gone_at < path_.lifetime.ends) {
    path_.lifetime = {*conduct.gone_at, element};
  }
}

bool Reply::wait(Duration delay) {
  const Time then = std::min(time_ + delay, latest_time);
  const bool lasts = then < path_.lifetime.ends;
  time_ = lasts ? then : std::max(time_, path_.lifetime.ends);
  if (!lasts) agenda_.add(time_, {request_, kind_, departure_of(path_.lifetime.with)});
  return lasts;
}

bool Reply::pass(Element element, const Conduct& conduct) {
  if (conduct.ignores_cancel) kind_ = Agenda::Item::Kind::late_answer;
  depend_on(element, conduct);
  return wait(conduct.delay);
}

bool Reply::reach(Element element, Conduct& conduct) {
  const bool has_healed = conduct.times == 0U || time_ >= conduct.heals_at.value_or(Time::max());
  if (!conduct.fault || has_healed) return pass(element, conduct);
  if (conduct.times) --*conduct.times;
  const bool stalls = conduct.fault == Fault::stalls && method_ == "INVITE";
  if (conduct.fault != Fault::refuses && !stalls) {
    decide(element, "stays silent", Rule::element_silent);
  } else if (!pass(element, conduct)) {
    return false;
  } else if (stalls) {
    respond(response(183));
    decide(element, "stays silent after its 183", Rule::element_silent);
  } else {
    refuse(element, conduct);
  }
  return false;
}

void Reply::refuse(Element element, const Conduct& conduct) {
  if (speaks_sip()) {
    decide(element, concat("refuses with ", conduct.status), Rule::element_refuses);
    SipText refusal = response(conduct.status);
    if (conduct.retry_after) refusal.header("Retry-After", concat(*conduct.retry_after));
    if (conduct.status == 380) refusal.alternative_service({});
    respond(refusal);
  } else {
    decide(element, with_cause("refuses", conduct.cause), Rule::element_refuses);
    fail(conduct.cause);
  }
}

bool Reply::admit(Element element, const Admission& admission) {
  const auto& cause = admission.rejection;
  decide(element, cause ? with_cause("rejects", *cause) : "admits", admission.rule);
  if (cause) fail(*cause);
  return !cause;
}

void Reply::decide(Element element, std::string outcome, Rule rule) {
  NetworkDecision decision{std::string(name_of(element)), std::move(outcome), rule};
  agenda_.add(time_, {request_, kind_, std::move(decision)});
}

void Reply::send(const Event& event) {
  agenda_.add(time_, {request_, kind_, OwnedEvent(event), opens_, closes_});
}

void Reply::fail(Cause cause) { send(event::Failed{request_, cause}); }

void Reply::succeed(event::Done done) {
  done.id = request_;
  send(done);
}

void Reply::respond(const SipText& response) {
  send(event::SipResponse{request_, response.message()});
}

void Reply::open(Resource resource, const Event& loss) {
  opens_ = Holding{resource, path_};
  const Lifetime& lifetime = path_.lifetime;
  if (lifetime.ends == Time::max()) return;
  constexpr auto kind = Agenda::Item::Kind::loss;
  if (lifetime.ends == link_ends_) {
    return agenda_.add(lifetime.ends + media_timeout,
                       {request_, kind, OwnedEvent(loss), std::nullopt, request_, true});
  }
  agenda_.add(lifetime.ends, {request_, kind, departure_of(lifetime.with)});
  agenda_.add(lifetime.ends, {request_, kind, OwnedEvent(loss), std::nullopt, request_});
}

}  // namespace mayday::tools::simulated
