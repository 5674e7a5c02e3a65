#pragma once

#include <vector>

#include "c_api/classification.hpp"
#include "mayday/actions.hpp"
#include "mayday/mayday.h"

namespace mayday::detail {

/// The actions of one event in their C form, with everything that they point to.
class CActions {
 public:
  /// What a C action points to, but the C++ one holds in another form.
  struct Annex {
    InlineVector<mayday_rat, decltype(action::Scan::rats)::capacity> rats;
    InlineVector<mayday_cell_id, decltype(action::Scan::exclude)::capacity> cells;
    InlineVector<Text<7>, decltype(cells)::capacity> plmns;
  };

  CActions() { entries_.reserve(Problems::capacity + Actions::capacity); }
  CActions(const CActions&) = delete;
  CActions& operator=(const CActions&) = delete;

  /// Takes the place of the last list: the warnings first, then the actions. Null if it is empty.
  const mayday_action* assign(const Problems& warnings, const Actions& actions);

  /// Null unless `action` is one of the list.
  mayday_action* new_copy(const mayday_action* action) const;
  static void delete_copy(mayday_action* copy);

 private:
  /// A C action that points into its own members.
  struct Entry : mayday_action {
    explicit Entry(const Action& action);

    Action original;
    Annex annex;
  };

  void add(const Action& action);

  std::vector<Entry> entries_;  // Never outgrows its first capacity, so pointers into it hold.
};

}  // namespace mayday::detail
