#include "mayday/recorder.hpp"

#include <algorithm>

#include "mask.hpp"
#include "mayday/detail/json_values.hpp"

namespace mayday {

Recorder::Recorder(Masking masking)
    : mask_(masking == Masking::none ? nullptr : std::make_unique<detail::Mask>()) {}
Recorder::Recorder(Recorder&& other) noexcept = default;
Recorder& Recorder::operator=(Recorder&& other) noexcept = default;
Recorder::~Recorder() = default;

std::string Recorder::header(const Engine& engine) const {
  std::string text;
  detail::JsonWriter json(text);
  json.begin_object();
  json.key("format").number(1);
  if (mask_) json.key("name").text("A masked recording");
  json.key("policy").begin_object();
  // Every key, so that a release with other defaults replays it alike.
  detail::write_policy_keys(json, engine.policy(), detail::Keys::all);
  json.end_object();
  json.end_object();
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
