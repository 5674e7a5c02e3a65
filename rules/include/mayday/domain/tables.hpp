#pragma once

#include <cstdint>
#include <optional>

#include "mayday/access/cell.hpp"
#include "mayday/access/kinds.hpp"
#include "mayday/core/inline_vector.hpp"
#include "mayday/explain/rule.hpp"

/// The domain selection tables of TS 23.167 annex H.
namespace mayday {

enum class DomainAttempt : std::uint8_t { cs, ps, ps_by_fallback, ps_on_other_rat };

struct DomainSelection {
  Rule row;
  InlineVector<DomainAttempt, 2> attempts;  ///< The first, then the second if there is one.
};

/// What the tables leave to the handset. Each is Domain::ps or Domain::cs.
struct DomainChoices {
  Domain of_normal_call = Domain::ps;  ///< Row E of table H.1.
  Domain where_free = Domain::ps;      ///< The rows that say "PS or CS".
};

/// Table H.1. It has no row for limited service, or for a handset attached to neither domain.
std::optional<DomainSelection> select_domain(const Cell& cell, Media media, DomainChoices choices);

/// Table H.2, for eCall. It has no row for limited service.
std::optional<DomainSelection> select_ecall_domain(const Cell& cell, DomainChoices choices);

/// Note 5 of table H.1: fallback counts only on 5GS, and only without emergency bearers there.
bool offers_only_fallback(const Cell& cell);

}  // namespace mayday
