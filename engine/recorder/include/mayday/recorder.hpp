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
/// no line break.
class Recorder {
 public:
  explicit Recorder(Masking masking);
  Recorder(Recorder&& other) noexcept;
  Recorder& operator=(Recorder&& other) noexcept;
  ~Recorder();

  /// The first line, with the engine's policy.
  std::string header(const Engine& engine) const;

  /// Call it just before engine.handle(event, now).
  std::string line(const Engine& engine, const Event& event, Time now);

 private:
  std::unique_ptr<detail::Mask> mask_;  // Null without masking.
  Time latest_{};
};

}  // namespace mayday
