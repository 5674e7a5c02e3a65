#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mayday/engine.hpp"
#include "mayday/identity/imsi.hpp"
#include "mayday/location/place.hpp"

namespace mayday::detail {

/// Replaces what is personal in an event with stand-ins that lead to the same decisions.
class Mask {
 public:
  /// The result borrows from `event` and from this mask, until the next call.
  Event apply(const Engine& engine, const Event& event);

 private:
  /// The last URI of a Path, which can hold the handset's address or a token for its flow. It is
  /// remembered because a later 380 is compared with it (TS 24.229 5.1.3.1).
  struct Path {
    std::optional<Slot> slot;  ///< None if it came in a response.
    std::string uri;
    std::string alias;
  };

  /// An ordinary number that is short enough for a list. It is remembered because a list that comes
  /// during the call can make it an emergency number (TS 23.167 7.1.2).
  struct Number {
    Slot slot;
    std::string digits;
    std::string alias;
  };

  /// Says how many members a hide() deals with. Another SECRET in words.inc finds no overload.
  template <std::size_t count>
  struct Secrets {
    const Engine& engine;
  };

  static void hide(event::Device& device, Secrets<3> secrets);
  static void hide(event::Wlan& wlan, Secrets<2> secrets);
  static void hide(event::Cellular& cellular, Secrets<1> secrets);
  static void hide(event::Done& done, Secrets<1> secrets);
  void hide(event::Location& location, Secrets<9> secrets);
  void hide(event::TextMessage& message, Secrets<1> secrets);
  void hide(event::Sim& sim, Secrets<4> secrets);
  void hide(event::Ims& ims, Secrets<2> secrets);
  void hide(event::Dial& dial, Secrets<2> secrets);
  void hide(event::SipResponse& response, Secrets<10> secrets);

  std::string masked_imsi(const event::Sim& sim);
  void note_facts(const Event& event);
  /// Facts that come after the dial may make this an emergency number, which no stand-in would be.
  bool may_turn_out_an_emergency(std::string_view digits) const;
  std::string masked_number(const event::Dial& dial, const Engine& engine);
  /// That of a number that a card in eCall-only mode may call. Empty for any other.
  std::string alias_of_test_number(std::string_view dialled) const;
  std::string masked_digits(std::string_view digits, Slot slot, const Engine& engine);
  std::string alias_of_number(std::string_view digits, Slot slot, const Engine& engine);
  void remember(Number number);
  void list_aliases(event::NumberLists& lists, const Engine& engine);

  Span<std::string_view> alias_of_path(std::string_view uri, std::optional<Slot> slot);
  Span<std::string_view> asserted_identities(const SipReading& reading, const Engine& engine);

  /// A copy that lasts until the next event.
  std::string_view keep(std::string_view text);
  Span<std::string_view> keep(std::vector<std::string_view> list);

  std::vector<Imsi> imsis_;
  std::array<bool, 2> has_ready_card_{};
  bool knows_country_ = false;
  std::vector<Path> paths_;
  std::vector<Number> numbers_;
  std::uint64_t paths_seen_ = 0;
  std::uint64_t numbers_seen_ = 0;
  std::vector<std::string> test_numbers_;
  std::deque<CallerPlace> places_;  // The last few, so that a repeated one gets the same stand-in.
  std::size_t places_seen_ = 0;

  std::vector<ListedNumber> entries_;
  std::vector<std::vector<char>> texts_;
  std::vector<std::vector<std::string_view>> lists_;
};

}  // namespace mayday::detail
