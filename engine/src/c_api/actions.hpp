#pragma once

#include <vector>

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

 private:
  struct Entry {
    explicit Entry(const Action& action) : original(action) {}

    Action original;
    Annex annex;
    mayday_action twin{};
  };

  void add(const Action& action);

  std::vector<Entry> entries_;  // Never outgrows its first capacity, so pointers into it hold.
};

/// Sets the three members that an action and a classification explain themselves with.
template <class Struct>
void set_rule(Struct& to, Rule rule) {
  const RuleText& text = explain(rule);
  to.rule_id = text.id.data();
  to.rule = text.clause.data();
  to.why = text.why.data();
}

}  // namespace mayday::detail
