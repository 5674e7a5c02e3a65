#include <optional>
#include <type_traits>

#include "c_api/members.hpp"
#include "c_api/policy.hpp"
#include "mayday/detail/c_event.hpp"
#include "mayday/detail/vocabulary.hpp"

namespace mayday::detail {
namespace {

/// Fills the members of one C++ struct from its C twin.
class StructReader {
 public:
  template <class Struct, class Word>
  static void read_struct(const Struct* given, std::size_t size, Word& to, CEvent& whole) {
    StructReader reader(Vocabulary<Word>::name, whole);
    auto copy = widened<Struct>(given, size, to);
    Vocabulary<Word>::with_twin(to, copy, reader);
  }

  template <class T, class CMember>
  void operator()(std::string_view name, T& to, CMember& from) {
    member_ = name;
    read(to, from);
  }

 private:
  StructReader(std::string_view word, CEvent& whole) : word_(word), whole_(whole) {}

  using Number = Exactly<std::uint32_t>;
  using CText = Exactly<const char*>;

  static void read(bool& to, Exactly<bool> from) { to = from.value; }
  static void read(unsigned& to, Number from) { to = from.value; }
  static void read(RequestId& to, Exactly<mayday_request_id> from) { to = RequestId{from.value}; }
  static void read(Cause& to, Exactly<std::uint16_t> from) { to = Cause{from.value}; }
  static void read(Categories& to, Number from) { to = Categories::from_octet(from.value); }
  static void read(std::string_view& to, CText from) { to = text_of(from.value); }
  void read(Bytes& to, const mayday_bytes& from) { to = bytes_of(from); }
  void read(Span<ListedNumber>& to, const mayday_numbers& from) { to = numbers_of(from); }
  void read(std::optional<Plmn>& to, CText from) { read_code(to, text_of(from.value)); }
  void read(std::optional<Mcc>& to, CText from) { read_code(to, text_of(from.value)); }

  void read(std::string_view& to, const mayday_bytes& from) {
    const Bytes bytes = bytes_of(from);
    to = {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
  }

  void read(Span<std::string_view>& to, const mayday_strings& list) {
    to = whole_.strings.make(count_of(list.items, list.count),
                             [&](std::size_t i) { return text_of(list.items[i]); });
  }

  void read(Span<Bytes>& to, const mayday_records& list) {
    to = whole_.records.make(count_of(list.items, list.count),
                             [&](std::size_t i) { return bytes_of(list.items[i]); });
  }

  template <class Enum, std::size_t count = names_of(Enum{}).size()>
  void read(Enum& to, Number from) {
    to = static_cast<Enum>(choice_below(count, from));
  }

  template <class Enum, std::size_t count = names_of(Enum{}).size()>
  void read(std::optional<Enum>& to, Number from) {
    const std::uint32_t value = choice_below(count + first_present<Enum>, from);
    if (value != 0) to = static_cast<Enum>(value - first_present<Enum>);
  }

  void read(std::optional<bool>& to, Number from) {
    const mayday_answer answer = choice_below(MAYDAY_YES + 1, from);
    if (answer != MAYDAY_UNKNOWN) to = answer == MAYDAY_YES;
  }

  static void read(std::optional<std::uint32_t>& to, Number from) {
    if (from.value != 0) to = from.value;
  }

  static void read(std::optional<std::uint64_t>& to, Exactly<std::uint64_t> from) {
    if (from.value != 0) to = from.value;
  }

  static void read(std::optional<double>& to, const mayday_measure& from) {
    if (from.known) to = from.value;
  }

  void read(Span<CivicPart>& to, const mayday_civic& list) {
    to = whole_.civic.make(count_of(list.items, list.count), [&](std::size_t i) {
      return CivicPart{text_of(list.items[i].name), text_of(list.items[i].value)};
    });
  }

  static void read(std::optional<std::chrono::seconds>& to, Number from) {
    if (from.value != 0) to = std::chrono::seconds(from.value);
  }
  void read(std::optional<Bytes>& to, const mayday_bytes& from) {
    const Bytes bytes = bytes_of(from);
    if (from.data != nullptr) to = bytes;
  }

  void read(std::optional<Span<ListedNumber>>& to, const mayday_numbers& from) {
    const Span<ListedNumber> numbers = numbers_of(from);
    if (from.items != nullptr) to = numbers;
  }

  void read(const OperatorPolicy*& to, const mayday_policy* policy) {
    to = policy;
    if (policy == nullptr) return;
    for (const PolicyFault& fault : policy->refused) {
      whole_.warnings.push_back(problem(Problem::of(fault.key, ' ', fault.problem)));
    }
  }
  void read(std::optional<Cell>& to, const mayday_event_cellular* cell) {
    if (cell == nullptr) return;
    if (cell->head.size < sizeof cell->head) {
      return fail(MAYDAY_ERROR_SIZE, "its head is not MAYDAY_HEAD_CELLULAR");
    }
    read_struct(cell, cell->head.size, to.emplace(), whole_);
  }

  /// A PLMN or MCC comes from the network, so a bad one must not stop the event.
  template <class Code>
  void read_code(std::optional<Code>& to, std::string_view text) {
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

  std::uint32_t choice_below(std::size_t limit, Number from) {
    const std::uint32_t value = from.value;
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
};

/// False if the kind is unknown.
template <std::size_t Index = 0>
bool read_event(const mayday_event& head, CEvent& whole) {
  if constexpr (Index == std::variant_size_v<Event>) {
    return false;
  } else {
    using Twin = CTwin<std::variant_alternative_t<Index, Event>>;
    if (head.kind != Twin::kind) return read_event<Index + 1>(head, whole);
    const auto* given = reinterpret_cast<const typename Twin::Struct*>(&head);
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
