#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "fuzz/script.hpp"

namespace mayday::tools {

/// Every fact, dial, answer and disturbance that the verifier knows.
std::vector<OwnedEvent> stock_events();

/// Makes new scripts from samples. The same seed and samples give the same scripts on any machine.
class Mutator {
 public:
  /// There must be at least one sample.
  Mutator(std::vector<Script> samples, std::uint64_t seed);

  Script next();

 private:
  std::size_t below(std::size_t limit) { return static_cast<std::size_t>(bits_() % limit); }
  void mutate(std::vector<Cue>& cues);
  /// With any set of host features.
  Policy for_another_host(Policy policy);
  Cue any_cue();
  OwnedEvent garbled(const OwnedEvent& original);

  std::vector<Script> samples_;
  std::vector<OwnedEvent> stock_;
  std::mt19937_64 bits_;
};

}  // namespace mayday::tools
