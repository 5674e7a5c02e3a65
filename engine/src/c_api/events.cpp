#include <optional>
#include <tuple>
#include <type_traits>

#include "c_api/members.hpp"
#include "mayday/detail/c_event.hpp"
#include "mayday/detail/vocabulary.hpp"

namespace mayday::detail {
namespace {

/// In the order of Event, which is that of the kinds.
using CEvents =
    std::tuple<mayday_event_tick, mayday_event_device, mayday_event_sim, mayday_event_cellular,
               mayday_event_wlan, mayday_event_epdg, mayday_event_ims, mayday_event_number_lists,
               mayday_event_wlan_numbers, mayday_event_location, mayday_event_dial,
               mayday_event_hang_up, mayday_event_call_ended, mayday_event_power_off,
               mayday_event_bearer_lost, mayday_event_incoming_call, mayday_event_done,
               mayday_event_failed, mayday_event_ringing, mayday_event_sip_response>;
static_assert(std::tuple_size_v<CEvents> == std::variant_size_v<Event>);

template <class Word, class Struct>
void list_members(Struct& from, CMembers& members) {
  if constexpr (std::is_same_v<Word, event::Cellular>) {
    Vocabulary<Cell>::members(from, members);
    members("slot", from.slot);
  } else if constexpr (std::is_same_v<Word, event::SipResponse>) {
    members("id", from.id);
    members("message", from.message);
    Vocabulary<SipParts>::members(from, members);
  } else {
    Vocabulary<Word>::members(from, members);
  }
}

/// Fills the members of one C++ struct from its C twin.
class StructReader {
 public:
  template <class Struct, class Word>
  static void read_struct(const Struct* given, std::size_t size, Word& to, CEvent& whole) {
    StructReader reader(Vocabulary<Word>::name, whole);
    Struct copy;
    widen(given, size, copy, reader.from_, list_members<Word, Struct>);
    Vocabulary<Word>::members(to, reader);
  }

  template <class T>
  void operator()(std::string_view name, T& to) {
    member_ = name;
    read(to);
  }

 private:
  StructReader(std::string_view word, CEvent& whole) : word_(word), whole_(whole) {}

  void read(bool& to) { to = from_.next<bool>(); }
  void read(unsigned& to) { to = from_.next<std::uint32_t>(); }
  void read(RequestId& to) { to = static_cast<RequestId>(from_.next<mayday_request_id>()); }
  void read(Cause& to) { to = static_cast<Cause>(from_.next<std::uint16_t>()); }
  void read(Categories& to) { to = Categories::from_octet(from_.next<mayday_categories>()); }
  void read(Bytes& to) { to = bytes_of(from_.next<mayday_bytes>()); }
  void read(Span<ListedNumber>& to) { to = numbers_of(from_.next<mayday_numbers>()); }
  void read(std::optional<Plmn>& to) { read_code(to); }
  void read(std::optional<Mcc>& to) { read_code(to); }

  void read(std::string_view& to) {
    if (from_.next_is<const char*>()) {
      to = text_of(from_.next<const char*>());
    } else {
      const Bytes bytes = bytes_of(from_.next<mayday_bytes>());
      to = {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
    }
  }

  void read(Span<std::string_view>& to) {
    const auto list = from_.next<mayday_strings>();
    to = whole_.strings.make(count_of(list.items, list.count),
                             [&](std::size_t i) { return text_of(list.items[i]); });
  }

  void read(Span<Bytes>& to) {
    const auto list = from_.next<mayday_records>();
    to = whole_.records.make(count_of(list.items, list.count),
                             [&](std::size_t i) { return bytes_of(list.items[i]); });
  }

  template <class Enum, class = std::enable_if_t<std::is_enum_v<Enum>>>
  void read(Enum& to) {
    to = static_cast<Enum>(choice_below(all_names<Enum>.size()));
  }

  template <class Enum, class = std::enable_if_t<std::is_enum_v<Enum>>>
  void read(std::optional<Enum>& to) {
    const std::uint32_t value = choice_below(all_names<Enum>.size() + first_present<Enum>);
    if (value != 0) to = static_cast<Enum>(value - first_present<Enum>);
  }

  void read(std::optional<bool>& to) {
    const mayday_answer answer = choice_below(MAYDAY_YES + 1);
    if (answer != MAYDAY_UNKNOWN) to = answer == MAYDAY_YES;
  }

  void read(std::optional<std::uint32_t>& to) {
    const auto value = from_.next<std::uint32_t>();
    if (value != 0) to = value;
  }

  void read(std::optional<Bytes>& to) {
    const auto given = from_.next<mayday_bytes>();
    const Bytes bytes = bytes_of(given);
    if (given.data != nullptr) to = bytes;
  }

  void read(std::optional<Span<ListedNumber>>& to) {
    const auto given = from_.next<mayday_numbers>();
    const Span<ListedNumber> numbers = numbers_of(given);
    if (given.items != nullptr) to = numbers;
  }

  void read(std::optional<Cell>& to) {
    const auto* cell = from_.next<const mayday_event_cellular*>();
    if (cell == nullptr) return;
    if (cell->head.size < sizeof cell->head) {
      return fail(MAYDAY_ERROR_SIZE, "its head is not MAYDAY_HEAD_CELLULAR");
    }
    read_struct(cell, cell->head.size, to.emplace(), whole_);
  }

  /// A PLMN or MCC comes from the network, so a bad one must not stop the event.
  template <class Code>
  void read_code(std::optional<Code>& to) {
    const std::string_view text = text_of(from_.next<const char*>());
    if (text.empty()) return;
    if (const auto code = Code::parse(text)) {
      to = *code;
    } else {
      whole_.warnings.push_back(problem(code.error()));
    }
  }

  Span<ListedNumber> numbers_of(const mayday_numbers& list) {
    const std::size_t count = count_of(list.items, list.count);
    if (count != 0 && list.item_size < sizeof list.items->number) {
      fail(MAYDAY_ERROR_SIZE, "item_size is not sizeof(mayday_listed_number)");
      return {};
    }
    return whole_.numbers.make(count, [&](std::size_t i) {
      const void* item = reinterpret_cast<const char*>(list.items) + i * list.item_size;
      ListedNumber entry;
      read_struct(static_cast<const mayday_listed_number*>(item), list.item_size, entry, whole_);
      return entry;
    });
  }

  Bytes bytes_of(const mayday_bytes& bytes) {
    return {static_cast<const std::uint8_t*>(bytes.data), count_of(bytes.data, bytes.size)};
  }

  std::size_t count_of(const void* items, std::size_t count) {
    if (items != nullptr || count == 0) return count;
    fail(MAYDAY_ERROR_NULL, Problem::of("the pointer is null, but the length is ", count));
    return 0;
  }

  std::uint32_t choice_below(std::size_t limit) {
    const auto value = from_.next<std::uint32_t>();
    if (value < limit) return value;
    fail(MAYDAY_ERROR_VALUE, Problem::of(value, " is not one of its values"));
    return 0;
  }

  Problem problem(std::string_view what) const {
    return Problem::of(word_, '.', member_, ": ", what);
  }

  void fail(mayday_result result, std::string_view what) {
    if (whole_.result != MAYDAY_OK) return;
    whole_.result = result;
    whole_.error = problem(what);
  }

  std::string_view word_;
  std::string_view member_;
  CEvent& whole_;
  CMembers from_;
};

/// False if the kind is unknown.
template <std::size_t Index = 0>
bool read_event(const mayday_event& head, CEvent& whole) {
  if constexpr (Index == std::variant_size_v<Event>) {
    return false;
  } else {
    if (head.kind != MAYDAY_EVENT_TICK + Index) return read_event<Index + 1>(head, whole);
    const auto* given = reinterpret_cast<const std::tuple_element_t<Index, CEvents>*>(&head);
    StructReader::read_struct(given, head.size, whole.event.emplace<Index>(), whole);
    return true;
  }
}

}  // namespace

CEvent::CEvent(const mayday_event* head) {
  if (head == nullptr) {
    result = MAYDAY_ERROR_NULL;
    error = Problem::of("event is null");
  } else if (head->size < sizeof *head) {
    result = MAYDAY_ERROR_SIZE;
    error =
        Problem::of("head.size is ", head->size, "; set head to the event's MAYDAY_HEAD_ macro");
  } else if (!read_event(*head, *this)) {
    result = MAYDAY_ERROR_VALUE;
    error = Problem::of("head.kind: ", head->kind, " is no event that this library knows");
  }
}

}  // namespace mayday::detail
