#include "fuzz/mutator.hpp"

#include <array>
#include <string>
#include <utility>

#include "formats/words.hpp"
#include "verify/repertoire.hpp"
#include "verify/samples.hpp"

namespace mayday::tools {
namespace {

/// Around the default timers, where an off-by-one would show.
constexpr std::array<long long, 9> telling_delays{0,     1,      1'999,  4'999,  5'000,
                                                  9'999, 10'000, 30'000, 300'000};

constexpr std::size_t most_mutations = 8;

/// Calls visit(member) for each flag, text and byte string that stands directly in the event.
template <class Visit>
void for_each_plain_member(Event& event, const Visit& visit) {
  std::visit(
      [&](auto& word) {
        Vocabulary<std::decay_t<decltype(word)>>::members(
            word, [&](std::string_view /*name*/, auto& member) {
              using Member = std::decay_t<decltype(member)>;
              if constexpr (detail::is_one_of<Member, bool, std::string_view, Bytes>) {
                visit(member);
              } else if constexpr (std::is_same_v<Member, std::optional<Bytes>>) {
                if (member) visit(*member);
              }
            });
      },
      event);
}

}  // namespace

std::vector<OwnedEvent> stock_events() {
  std::vector<OwnedEvent> stock;
  const Repertoire repertoire{
      with_features(Policy(), {HostFeature::refresh, HostFeature::proceeding})};
  for (int kind = 0; kind <= static_cast<int>(Asked::Kind::locate); ++kind) {
    for (const Event& answer : repertoire.answers_to(static_cast<Asked::Kind>(kind)))
      stock.emplace_back(answer);
  }
  for (const Disturbance& disturbance : repertoire.disturbances())
    stock.emplace_back(disturbance.event);
  for (const auto& group : starting_situations()) {
    for (const Event& fact : group.back().events) stock.emplace_back(fact);
  }
  for (const Orbit orbit : {Orbit::leo, Orbit::geo}) {
    Cell satellite = sample::volte_cell(sample::home());
    satellite.orbit = orbit;
    stock.emplace_back(event::Cellular{satellite});
  }
  stock.emplace_back(event::CallEnded{});
  stock.emplace_back(event::Radio{true});
  stock.emplace_back(event::Location{});
  stock.emplace_back(event::Dial{"184112"});
  stock.emplace_back(event::Dial{"112", {}, Media::rtt});
  stock.insert(stock.end(), 16, OwnedEvent());  // Silence is common.
  return stock;
}

Mutator::Mutator(std::vector<Script> samples, std::uint64_t seed)
    : samples_(std::move(samples)), stock_(stock_events()), bits_(seed) {}

Script Mutator::next() {
  Script script = samples_[below(samples_.size())];
  for (std::size_t count = 1 + below(most_mutations); count > 0; --count) mutate(script.cues);
  if (below(3) == 0)
    script.policy = std::make_shared<const Policy>(for_another_host(*script.policy));
  return script;
}

Policy Mutator::for_another_host(Policy policy) {
  policy.host_features.clear();
  for (std::size_t feature = 0; feature < all_names<HostFeature>.size(); ++feature) {
    if (below(2) == 0) policy.host_features.push_back(static_cast<HostFeature>(feature));
  }
  if (below(3) == 0) policy = with_n3iwf(std::move(policy));
  if (below(4) == 0) policy.handover = Handover::prefer_3gpp;
  if (below(4) == 0) policy.ordinary_call_on_emergency = OrdinaryCallOnEmergency::hold;
  policy.emergency_sms_over_ims = below(2) == 0;
  if (below(4) == 0) policy.withhold_prefixes = {*ShortNumber::from_digits("184")};
  return policy;
}

void Mutator::mutate(std::vector<Cue>& cues) {
  if (cues.empty()) return cues.push_back(any_cue());
  const std::size_t at = below(cues.size());
  const auto place = cues.begin() + static_cast<std::ptrdiff_t>(at);
  enum Mutation : std::size_t {
    drop,
    repeat,
    swap,
    delay,
    misdirect,
    garble,
    replace,
    insert,
    count
  };
  switch (static_cast<Mutation>(below(count))) {
    case drop:
      cues.erase(place);
      break;
    case repeat:
      cues.insert(place, Cue(cues[below(cues.size())]));
      break;
    case swap:
      std::swap(cues[at], cues[below(cues.size())]);
      break;
    case delay:
      place->delay = Duration(telling_delays[below(telling_delays.size())]);
      break;
    case misdirect:
      place->requests_back = below(4);
      break;
    case garble:
      place->event = garbled(place->event);
      break;
    case replace:
      *place = any_cue();
      break;
    default:
      cues.insert(place + 1, any_cue());
  }
}

Cue Mutator::any_cue() {
  const std::vector<Cue>& donor = samples_[below(samples_.size())].cues;
  if (below(2) == 0 && !donor.empty()) return donor[below(donor.size())];
  return {stock_[below(stock_.size())]};
}

/// Turns over one flag, or changes one byte of a text or cuts it there.
OwnedEvent Mutator::garbled(const OwnedEvent& original) {
  Event event = original.get();
  const auto is_worth_it = [](const auto& member) {
    if constexpr (std::is_same_v<decltype(member), const bool&>) {
      return true;
    } else {
      return !member.empty();
    }
  };
  std::size_t members = 0;
  for_each_plain_member(event,
                        [&](const auto& member) { members += is_worth_it(member) ? 1U : 0U; });
  if (members == 0) return original;

  std::size_t chosen = below(members);
  std::string bytes;
  for_each_plain_member(event, [&](auto& member) {
    using Member = std::decay_t<decltype(member)>;
    if (!is_worth_it(member) || chosen-- != 0) return;
    if constexpr (std::is_same_v<Member, bool>) {
      member = !member;
    } else {
      bytes.assign(member.begin(), member.end());
      const std::size_t at = below(bytes.size());
      bytes[at] = static_cast<char>(below(256));
      if (below(4) == 0) bytes.resize(at + 1);
      member =
          Member(reinterpret_cast<const typename Member::value_type*>(bytes.data()), bytes.size());
    }
  });
  return OwnedEvent(event);
}

}  // namespace mayday::tools
