#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "mayday/engine.hpp"

namespace mayday {

namespace detail {
class Mask;
}  // namespace detail

enum class Masking : std::uint8_t {
  none,
  /// Hides who called, from which device, and any ordinary number. The decisions stay the same.
  personal
};

/// The flight recorder: turns the events of one engine into lines that `mayday replay` reproduces.
/// The host writes the header, then one line for each event from the engine's first on. A line has
/// no line break. For an engine that has had events, start() takes the place of the header.
class Recorder {
 public:
  explicit Recorder(Masking masking);
  Recorder(Recorder&& other) noexcept;
  Recorder& operator=(Recorder&& other) noexcept;
  ~Recorder();

  /// The first line, with the engine's policy and the release of the library.
  std::string header(const Engine& engine) const;

  /// The opening lines of a new recording, with line breaks between them: a header, and the facts
  /// that the engine holds. It fails, and changes nothing, during a call and while the last one
  /// still has an effect at `now`. Go on with the old recording then, and ask again later.
  Result<std::string> start(const Engine& engine, Time now);

  /// Call it just before engine.handle(event, now).
  std::string line(const Engine& engine, const Event& event, Time now);

 private:
  std::unique_ptr<detail::Mask> mask_;  // Null without masking.
  Time latest_{};
};

}  // namespace mayday
