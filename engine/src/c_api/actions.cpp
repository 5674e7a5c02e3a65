#include "c_api/actions.hpp"

#include <optional>
#include <tuple>
#include <type_traits>

#include "c_api/members.hpp"
#include "mayday/detail/vocabulary.hpp"

namespace mayday::detail {
namespace {

/// In the order of Action::What, which is that of the kinds. void: the action has no details.
using CDetails =
    std::tuple<mayday_action_normal_call, mayday_action_scan, mayday_action_attach, void,
               mayday_action_open_bearer, mayday_action_resolve, mayday_action_authenticate,
               mayday_action_open_tunnel, mayday_action_discover_pcscf, mayday_action_register,
               mayday_action_invite, mayday_action_cs_call, mayday_action_release_tunnel,
               mayday_action_release_bearer, mayday_action_detach, void, void, void,
               mayday_action_cancel, mayday_action_end_call, mayday_action_warning,
               mayday_action_status, void, mayday_action_update_call, mayday_action_callback>;
static_assert(std::tuple_size_v<CDetails> == std::variant_size_v<Action::What>);

/// Fills the members of one C struct from its C++ twin, whose text it then points to.
class StructWriter {
 public:
  template <class Word, class Struct>
  static void write_struct(const Word& from, Struct& to, CActions::Annex& annex) {
    StructWriter writer(annex);
    Vocabulary<Word>::members(to, writer.to_);
    Vocabulary<Word>::members(from, writer);
  }

  template <class T>
  void operator()(std::string_view /*name*/, const T& from) {
    write(from);
  }

 private:
  explicit StructWriter(CActions::Annex& annex) : annex_(annex) {}

  void write(bool from) { to_.next<bool>() = from; }
  void write(RequestId from) { to_.next<mayday_request_id>() = static_cast<std::uint64_t>(from); }
  void write(Categories from) { to_.next<mayday_categories>() = from.octet(); }

  template <class T>
  void write(const T& from) {
    if constexpr (std::is_enum_v<T>) {
      to_.next<std::uint32_t>() = static_cast<std::uint32_t>(from);
    } else {
      to_.next<const char*>() = from.c_str();
    }
  }

  template <class T>
  void write(const std::optional<T>& from) {
    if constexpr (std::is_enum_v<T>) {
      to_.next<std::uint32_t>() = from ? static_cast<std::uint32_t>(*from) + first_present<T> : 0;
    } else {
      to_.next<const char*>() = from ? from->c_str() : "";
    }
  }

  void write(const std::optional<Plmn>& from) {
    annex_.plmns.push_back(from ? from->text() : Text<7>());
    write(annex_.plmns.back());
  }

  void write(const decltype(action::Scan::rats)& from) {
    for (const Rat rat : from) annex_.rats.push_back(static_cast<mayday_rat>(rat));
    to_.next<mayday_rats>() = {annex_.rats.data(), annex_.rats.size()};
  }

  void write(const decltype(action::Scan::exclude)& from) {
    const mayday_cell_id** link = &to_.next<const mayday_cell_id*>();
    for (const CellId& cell : from) {
      annex_.cells.emplace_back();
      mayday_cell_id& twin = annex_.cells.back();
      write_struct(cell, twin, annex_);
      *link = &twin;
      link = &twin.next;
    }
  }

  CActions::Annex& annex_;
  CMembers to_;
};

template <std::size_t Index = 0>
void write_details(const Action::What& from, mayday_action& to, CActions::Annex& annex) {
  if constexpr (Index < std::variant_size_v<Action::What>) {
    if (from.index() != Index) return write_details<Index + 1>(from, to, annex);
    using Word = std::variant_alternative_t<Index, Action::What>;
    using Details = std::tuple_element_t<Index, CDetails>;
    static_assert(std::is_void_v<Details> == std::is_empty_v<Word>);
    to.kind = MAYDAY_ACTION_NORMAL_CALL + Index;
    to.name = Vocabulary<Word>::name.data();
    if constexpr (!std::is_void_v<Details>) {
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
