#include "mayday/recorder.hpp"

#include <algorithm>

#include "mask.hpp"
#include "mayday/detail/inspector.hpp"
#include "mayday/detail/json_values.hpp"
#include "restate.hpp"

namespace mayday {
namespace {

Masking masking_of(const detail::Mask* mask) {
  return mask != nullptr ? Masking::personal : Masking::none;
}

std::string header_line(const Engine& engine, Masking masking, detail::LastIds last) {
  std::string text;
  detail::JsonWriter json(text);
  json.begin_object();
  json.key("format").number(1);
  json.key("release").text(MAYDAY_LIBRARY_VERSION);
  if (masking != Masking::none) json.key("name").text("A masked recording");
  if (last.request != RequestId::none) detail::write_member(json, "last_id", last.request);
  if (last.incoming_call != RequestId::none)
    detail::write_member(json, "last_incoming_id", last.incoming_call);
  json.key("policy").begin_object();
  // Every key, so that a release with other defaults replays it alike.
  detail::write_policy_keys(json, engine.policy(), detail::Keys::all);
  json.end_object();
  json.end_object();
  return text;
}

}  // namespace

Recorder::Recorder(Masking masking)
    : mask_(masking == Masking::none ? nullptr : std::make_unique<detail::Mask>()) {}
Recorder::Recorder(Recorder&& other) noexcept = default;
Recorder& Recorder::operator=(Recorder&& other) noexcept = default;
Recorder::~Recorder() = default;

std::string Recorder::header(const Engine& engine) const {
  return header_line(engine, masking_of(mask_.get()), {});
}

Result<std::string> Recorder::start(const Engine& engine, Time now) {
  const Result<detail::Rest> rest = detail::Inspector::rest(engine, now);
  if (!rest) return rest.error();
  const Masking masking = masking_of(mask_.get());
  *this = Recorder(masking);
  std::string text = header_line(engine, masking, rest->last_ids);
  const auto add = [&](const Event& fact, Duration age) {
    text += '\n' + line(engine, fact, std::max(rest->clock - age, Time()));
  };
  detail::restate(*rest->facts, rest->engine_time, add);
  for (const Slot slot : {Slot::first, Slot::second}) {
    const OperatorPolicy* given = rest->sim_policies.at(static_cast<std::size_t>(slot));
    if (given != nullptr) add(event::SimPolicy{slot, given}, {});
  }
  return text;
}

std::string Recorder::line(const Engine& engine, const Event& event, Time now) {
  // The format cannot hold such a time, and the engine keeps its last one too.
  if (now < Time() || now > latest_time) now = latest_;
  latest_ = std::max(latest_, now);

  std::string text;
  detail::JsonWriter json(text);
  detail::write_event(json, mask_ ? mask_->apply(engine, event) : event, now);
  return text;
}

}  // namespace mayday
