#include "c_api/translation.hpp"
#include "mayday/detail/c_twins.hpp"
#include "mayday/detail/json_values.hpp"

namespace mayday::test {
namespace {

using detail::Vocabulary;

/// Takes the members of a C++ event in their C types, and then gives them to its twin.
class EventTranslator {
 public:
  explicit EventTranslator(tools::Storage& storage) : storage_(storage) {}

  template <class Struct, class Word>
  Struct twin_of(const Word& word, Struct twin = {}) {
    Vocabulary<Word>::with_twin(
        word, twin, [&](std::string_view /*name*/, const auto& from, auto& to) {
          if constexpr (std::is_same_v<decltype(from), const std::string_view&> &&
                        std::is_same_v<decltype(to), mayday_bytes&>) {
            to = {from.data(), from.size()};
          } else {
            to = in_c(from);
          }
        });
    return twin;
  }

 private:
  static bool in_c(bool value) { return value; }
  static mayday_request_id in_c(RequestId id) { return static_cast<mayday_request_id>(id); }
  static std::uint16_t in_c(Cause cause) { return static_cast<std::uint16_t>(cause); }
  static mayday_categories in_c(Categories categories) { return categories.octet(); }
  static mayday_bytes in_c(Bytes bytes) { return {bytes.data(), bytes.size()}; }
  static std::uint32_t in_c(std::optional<unsigned> number) { return number.value_or(0); }
  template <class T, class = std::enable_if_t<std::is_enum_v<T> || std::is_same_v<T, unsigned>>>
  static std::uint32_t in_c(T value) {
    return static_cast<std::uint32_t>(value);
  }
  static std::uint32_t in_c(std::optional<std::chrono::seconds> time) {
    return time ? static_cast<std::uint32_t>(time->count()) : 0;
  }
  static mayday_domain in_c(std::optional<Domain> domain) {
    return domain ? MAYDAY_DOMAIN_PS + in_c(*domain) : 0;
  }
  static mayday_orbit in_c(std::optional<Orbit> orbit) {
    return orbit ? MAYDAY_ORBIT_LEO + in_c(*orbit) : 0;
  }
  static std::uint64_t in_c(std::optional<std::uint64_t> number) { return number.value_or(0); }
  static mayday_measure in_c(std::optional<double> measure) {
    return {measure.has_value(), measure.value_or(0)};
  }
  static mayday_twan_mode in_c(std::optional<TwanMode> mode) {
    return mode ? MAYDAY_TWAN_SCM + in_c(*mode) : 0;
  }
  static mayday_answer in_c(std::optional<bool> answer) {
    if (!answer) return MAYDAY_UNKNOWN;
    return *answer ? MAYDAY_YES : MAYDAY_NO;
  }
  static mayday_bytes in_c(std::optional<Bytes> bytes) {
    return bytes && bytes->empty() ? mayday_bytes{"", 0} : in_c(bytes.value_or(Bytes()));
  }

  const char* in_c(std::string_view text) {
    return text.empty() ? nullptr : storage_.keep(std::string(text)).c_str();
  }
  const char* in_c(std::optional<Plmn> plmn) { return plmn ? in_c(plmn->text().view()) : nullptr; }
  const char* in_c(std::optional<Mcc> mcc) { return mcc ? in_c(mcc->text().view()) : nullptr; }
  mayday_listed_number in_c(const ListedNumber& entry) {
    return twin_of<mayday_listed_number>(entry);
  }
  mayday_civic_part in_c(const CivicPart& part) { return {in_c(part.name), in_c(part.value)}; }
  mayday_civic in_c(Span<CivicPart> list) { return {items_of(list), list.size()}; }
  mayday_strings in_c(Span<std::string_view> list) { return {items_of(list), list.size()}; }
  mayday_records in_c(Span<Bytes> list) { return {items_of(list), list.size()}; }
  mayday_numbers in_c(Span<ListedNumber> list) {
    return {items_of(list), list.size(), sizeof(mayday_listed_number)};
  }
  mayday_numbers in_c(std::optional<Span<ListedNumber>> list) {
    return list ? in_c(*list) : mayday_numbers{};
  }
  const mayday_policy* in_c(const OperatorPolicy* given) {
    return given != nullptr ? storage_.keep(to_c(*given)).get() : nullptr;
  }
  const mayday_event_cellular* in_c(const std::optional<Cell>& cell) {
    if (!cell) return nullptr;
    return reinterpret_cast<const mayday_event_cellular*>(to_c(event::Cellular{*cell}, storage_));
  }

  /// Never null, so that an empty list differs from none.
  template <class T>
  auto items_of(Span<T> list) -> const decltype(in_c(list[0]))* {
    std::vector<decltype(in_c(list[0]))> items(list.size() + 1);
    for (std::size_t i = 0; i < list.size(); ++i) items[i] = in_c(list[i]);
    return storage_.keep(items).data();
  }

  tools::Storage& storage_;
};

}  // namespace

const mayday_event* to_c(const Event& event, tools::Storage& storage) {
  const auto translate = [&](const auto& word) -> const mayday_event* {
    using Twin = detail::CTwin<std::decay_t<decltype(word)>>;
    using Struct = typename Twin::Struct;
    const auto twin = blank<Struct>({sizeof(Struct), Twin::kind});
    return &storage.keep(EventTranslator(storage).twin_of(word, twin)).head;
  };
  return std::visit(translate, event);
}

}  // namespace mayday::test
