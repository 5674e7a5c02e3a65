#pragma once

#include <string>

#include "agenda.hpp"
#include "mayday/admission/behaviour.hpp"
#include "network/description.hpp"
#include "sip_text.hpp"

namespace mayday::tools::simulated {

/// The way of one request through the network. It keeps its own time, which each element adds its
/// delay to, and puts what happens on the agenda.
class Reply {
 public:
  Reply(Agenda& agenda, RequestId request, Time now)
      : agenda_(agenda), request_(request), time_(now) {}

  RequestId request() const { return request_; }
  Time time() const { return time_; }
  const Path& path() const { return path_; }

  void travel(const Path& path) { path_ = path; }
  /// The same over a link, whose loss the host reports by itself.
  void travel_over_link(const Path& path) {
    travel(path);
    link_ends_ = path.lifetime.ends;
  }
  /// SRVCC: from then on the call's progress comes from CS.
  void stop_speaking_sip_at(Time time) { leaves_ims_at_ = time; }
  /// From now on a call's progress and a refusal are SIP responses to this method.
  void speak_sip(std::string_view method) { method_ = method; }
  bool speaks_sip() const { return !method_.empty() && time_ < leaves_ims_at_; }
  SipText response(unsigned status) const { return {status, request_, method_}; }
  /// The request, and what it opens, last no longer than this element.
  void depend_on(Element element, const Conduct& conduct);

  // Each of these is false if the request goes no further. The reply is then complete.

  [[nodiscard]] bool wait(Duration delay);
  /// Takes the element's delay, and is spared its fault.
  [[nodiscard]] bool pass(Element element, const Conduct& conduct);
  /// Meets the fault too, which is then one time nearer its end.
  [[nodiscard]] bool reach(Element element, Conduct& conduct);
  /// Shows the decision. A rejection fails the request.
  [[nodiscard]] bool admit(Element element, const Admission& admission);

  void decide(Element element, std::string outcome, Rule rule);
  void send(const Event& event);
  void fail(Cause cause = Cause::unspecified);
  void succeed(event::Done done = {});
  void respond(const SipText& response);

  /// What is sent from now on opens the resource. `loss` tells the handset when it has gone.
  void open(Resource resource, const Event& loss);
  void open(Resource resource) { open(resource, event::BearerLost{request_}); }
  /// What has been opened takes the calls over from their old link.
  void take_over_calls() { opens_->takes_over_calls = true; }
  /// What is sent from now on closes what that request opened.
  void close(RequestId opened_by) { closes_ = opened_by; }

 private:
  void refuse(Element element, const Conduct& conduct);

  Agenda& agenda_;
  RequestId request_;
  Time time_;
  Path path_;
  std::string_view method_;
  Time link_ends_ = Time::max();
  Time leaves_ims_at_ = Time::max();
  Agenda::Item::Kind kind_ = Agenda::Item::Kind::answer;
  std::optional<Holding> opens_;
  RequestId closes_ = RequestId::none;
};

NetworkDecision departure_of(Element element);

}  // namespace mayday::tools::simulated
