// A raw dial string to a verdict, in Mayday and in libphonenumber.

#include <benchmark/benchmark.h>
#include <phonenumbers/shortnumberinfo.h>

#include <string>
#include <vector>

#include "support/wlan_call.hpp"

namespace {

using namespace mayday;

/// Every other one is an emergency number in Brazil. The handset's own and the national ones are
/// all that libphonenumber can know, and they take the longest way through Mayday's sources.
const std::vector<std::string> dialled{
    "190", "11987654321", "192", "1920",  "1 9 3", "+55 11 2345-6789",
    "112", "08007701234", "911", "*144#", "128",   "(11) 91234-5678"};

/// Half are in the extended list, for comparing two sizes of it.
const std::vector<std::string> dialled_from_list{"3000", "4000", "3007",
                                                 "4007", "3019", "11987654321"};

/// Times `is_emergency` over the numbers in turn, once it has got each of them right.
template <class IsEmergency>
void time_verdicts(benchmark::State& state, const std::vector<std::string>& numbers,
                   const IsEmergency& is_emergency) {
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (is_emergency(numbers[i]) != (i % 2 == 0)) return state.SkipWithError("a verdict is wrong");
  }
  while (state.KeepRunningBatch(static_cast<benchmark::IterationCount>(numbers.size()))) {
    for (const std::string& number : numbers) benchmark::DoNotOptimize(is_emergency(number));
  }
}

void classify_with(benchmark::State& state, const std::vector<std::string>& numbers,
                   std::size_t entries) {
  const Engine engine = test::loaded_engine(entries);
  time_verdicts(state, numbers, [&](const std::string& number) {
    Classification verdict = engine.classify(number);
    benchmark::DoNotOptimize(verdict.urn.c_str());
    return verdict.is_emergency();
  });
}

void classify(benchmark::State& state) { classify_with(state, dialled, 20); }
void classify_20_entries(benchmark::State& state) { classify_with(state, dialled_from_list, 20); }
void classify_256_entries(benchmark::State& state) { classify_with(state, dialled_from_list, 256); }

void libphonenumber(benchmark::State& state) {
  const i18n::phonenumbers::ShortNumberInfo peer;
  const std::string region = "BR";
  time_verdicts(state, dialled,
                [&](const std::string& number) { return peer.IsEmergencyNumber(number, region); });
}

BENCHMARK(classify);
BENCHMARK(classify_20_entries);
BENCHMARK(classify_256_entries);
BENCHMARK(libphonenumber);

}  // namespace
