#include "mayday/domain/tables.hpp"

namespace mayday {
namespace {

using Attempt = DomainAttempt;

/// `packet` and CS, with `first` leading.
DomainSelection row(Rule rule, Domain first, Attempt packet = Attempt::ps) {
  if (first == Domain::cs) return {rule, {Attempt::cs, packet}};
  return {rule, {packet, Attempt::cs}};
}

DomainSelection row_without_bearers(Rule rule, const Cell& cell, Domain free_choice) {
  if (offers_only_fallback(cell)) return row(rule, Domain::ps, Attempt::ps_by_fallback);
  return row(rule, free_choice, Attempt::ps_on_other_rat);
}

DomainSelection voice_row(const Cell& cell, DomainChoices choices) {
  if (!cell.ps_attached) {
    return row(Rule::h1_row_d, Domain::cs,
               cell.emergency_bearers ? Attempt::ps : Attempt::ps_on_other_rat);
  }
  if (!cell.emergency_bearers) {
    return row_without_bearers(cell.cs_attached ? Rule::h1_row_f : Rule::h1_row_c, cell,
                               choices.where_free);
  }
  if (!cell.cs_attached) {
    return cell.ims_voice ? row(Rule::h1_row_a, Domain::ps)
                          : row(Rule::h1_row_b, choices.where_free);
  }
  return cell.ims_voice ? row(Rule::h1_row_e, choices.of_normal_call)
                        : row(Rule::h1_row_g, Domain::cs);
}

}  // namespace

bool offers_only_fallback(const Cell& cell) {
  return cell.rat == Rat::nr && cell.service == Service::normal && cell.ps_attached &&
         cell.emergency_fallback && !cell.emergency_bearers;
}

std::optional<DomainSelection> select_domain(const Cell& cell, Media media, DomainChoices choices) {
  if (cell.service != Service::normal || !(cell.cs_attached || cell.ps_attached)) {
    return std::nullopt;
  }
  DomainSelection selection = voice_row(cell, choices);
  if (media == Media::non_voice) {  // In every row, CS is for sessions with voice.
    auto& attempts = selection.attempts;
    attempts.erase(std::find(attempts.begin(), attempts.end(), Attempt::cs));
  }
  return selection;
}

std::optional<DomainSelection> select_ecall_domain(const Cell& cell, DomainChoices choices) {
  if (cell.service != Service::normal) return std::nullopt;
  if (cell.rat != Rat::lte && cell.rat != Rat::nr) {
    return DomainSelection{Rule::h2_row_f, {Attempt::cs}};
  }
  if (!cell.emergency_bearers) {
    return row(Rule::h2_row_c, Domain::cs,
               offers_only_fallback(cell) ? Attempt::ps_by_fallback : Attempt::ps_on_other_rat);
  }
  if (!cell.ecall_over_ims) {
    return row(cell.ims_voice ? Rule::h2_row_b : Rule::h2_row_e, Domain::cs);
  }
  return cell.ims_voice ? row(Rule::h2_row_a, Domain::ps) : row(Rule::h2_row_d, choices.where_free);
}

}  // namespace mayday
