#include "c_api/actions.hpp"

#include <new>
#include <optional>
#include <type_traits>

#include "c_api/members.hpp"
#include "mayday/detail/vocabulary.hpp"

namespace mayday::detail {
namespace {

/// Fills the members of one C struct from its C++ twin, whose text it then points to.
class StructWriter {
 public:
  template <class Word, class Struct>
  static void write_struct(const Word& from, Struct& to, CActions::Annex& annex) {
    StructWriter writer(annex);
    Vocabulary<Word>::with_twin(from, to, writer);
  }

  template <class T, class CMember>
  void operator()(std::string_view /*name*/, const T& from, CMember& to) {
    write(from, to);
  }

 private:
  explicit StructWriter(CActions::Annex& annex) : annex_(annex) {}

  // A reference binds only to a C member of exactly its type.
  template <class Flag, class = std::enable_if_t<std::is_same_v<Flag, bool>>>
  static void write(Flag from, bool& to) {
    to = from;
  }
  static void write(RequestId from, mayday_request_id& to) {
    to = static_cast<std::uint64_t>(from);
  }
  static void write(std::optional<std::chrono::seconds> from, std::uint32_t& to) {
    to = from ? static_cast<std::uint32_t>(from->count()) : 0;
  }
  static void write(std::optional<bool> from, mayday_answer& to) {
    to = !from ? MAYDAY_UNKNOWN : *from ? MAYDAY_YES : MAYDAY_NO;
  }
  static void write(const std::optional<LocationObject>& from, const mayday_location_object*& to) {
    to = from ? reinterpret_cast<const mayday_location_object*>(&*from) : nullptr;
  }
  static void write(Categories from, mayday_categories& to) { to = from.octet(); }

  template <class Enum, class = decltype(names_of(Enum{}))>
  static void write(Enum from, std::uint32_t& to) {
    to = static_cast<std::uint32_t>(from);
  }

  template <class Enum, class = decltype(names_of(Enum{}))>
  static void write(std::optional<Enum> from, std::uint32_t& to) {
    to = from ? static_cast<std::uint32_t>(*from) + first_present<Enum> : 0;
  }

  template <class Words>
  static void write(const Words& from, const char*& to) {
    to = from.c_str();
  }

  template <class Words>
  static void write(const std::optional<Words>& from, const char*& to) {
    to = from ? from->c_str() : "";
  }

  void write(const std::optional<Plmn>& from, const char*& to) {
    annex_.plmns.push_back(from ? from->text() : Text<7>());
    to = annex_.plmns.back().c_str();
  }

  void write(const decltype(action::Scan::rats)& from, mayday_rats& to) {
    for (const Rat rat : from) annex_.rats.push_back(static_cast<mayday_rat>(rat));
    to = {annex_.rats.data(), annex_.rats.size()};
  }

  void write(const decltype(action::Scan::exclude)& from, const mayday_cell_id*& to) {
    const mayday_cell_id** link = &to;
    for (const CellId& cell : from) {
      annex_.cells.emplace_back();
      mayday_cell_id& twin = annex_.cells.back();
      write_struct(cell, twin, annex_);
      *link = &twin;
      link = &twin.next;
    }
  }

  CActions::Annex& annex_;
};

template <std::size_t Index = 0>
void write_details(const Action::What& from, mayday_action& to, CActions::Annex& annex) {
  if constexpr (Index < std::variant_size_v<Action::What>) {
    if (from.index() != Index) return write_details<Index + 1>(from, to, annex);
    using Word = std::variant_alternative_t<Index, Action::What>;
    using Details = typename CTwin<Word>::Struct;
    to.kind = CTwin<Word>::kind;
    to.name = Vocabulary<Word>::name.data();
    if constexpr (!std::is_void_v<Details>) {
      static_assert(sizeof(Details) <= sizeof to.as, "the union of mayday_action lacks it");
      to.size = sizeof(Details);
      StructWriter::write_struct(std::get<Index>(from), *new (&to.as) Details{}, annex);
    }
  }
}

}  // namespace

const mayday_action* CActions::assign(const Problems& warnings, const Actions& actions) {
  entries_.clear();
  for (const Problem& warning : warnings) {
    add({RequestId::none, Slot::first, Rule::bad_input, action::Warning{warning}});
  }
  for (const Action& action : actions) add(action);
  return entries_.empty() ? nullptr : &entries_.front();
}

mayday_action* CActions::new_copy(const mayday_action* action) const {
  for (const Entry& entry : entries_) {
    if (&entry == action) return new Entry(entry.original);
  }
  return nullptr;
}

void CActions::delete_copy(mayday_action* copy) { delete static_cast<Entry*>(copy); }

CActions::Entry::Entry(const Action& action) : mayday_action{}, original(action) {
  id = static_cast<mayday_request_id>(action.id);
  slot = static_cast<mayday_slot>(action.slot);
  set_rule(*this, action.rule);
  write_details(original.what, *this, annex);
}

void CActions::add(const Action& action) {
  mayday_action* previous = entries_.empty() ? nullptr : &entries_.back();
  const Entry& entry = entries_.emplace_back(action);
  if (previous != nullptr) previous->next = &entry;
}

}  // namespace mayday::detail

size_t mayday_write_pidf_lo(const mayday_location_object* object, char* buffer, size_t size) {
  static_assert(MAYDAY_PIDF_LO_SIZE > mayday::max_pidf_lo);
  if (buffer == nullptr) size = 0;
  if (object != nullptr) {
    return write_pidf_lo(*reinterpret_cast<const mayday::LocationObject*>(object), buffer, size);
  }
  if (size != 0) *buffer = '\0';
  return 0;
}
