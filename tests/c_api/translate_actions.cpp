#include "c_api/translation.hpp"
#include "mayday/detail/json_values.hpp"
#include "mayday/detail/vocabulary.hpp"

namespace mayday::test {
namespace {

std::string spelt(const char* text) { return text; }
std::string spelt(Categories categories) { return std::to_string(categories.octet()); }
std::string spelt(const std::optional<Plmn>& plmn) { return plmn ? plmn->text().c_str() : ""; }

template <class T>
std::string spelt(const T& value) {
  if constexpr (std::is_scalar_v<T>) {
    return std::to_string(static_cast<std::uint64_t>(value));
  } else {
    return std::string(value.view());
  }
}

template <class T>
std::string spelt(const std::optional<T>& value) {
  if (!value) return std::is_enum_v<T> ? "0" : "";
  if constexpr (std::is_same_v<T, Domain>)
    return spelt(MAYDAY_DOMAIN_PS + static_cast<int>(*value));
  if constexpr (std::is_same_v<T, Ending>)
    return spelt(MAYDAY_ENDING_CALLER + static_cast<int>(*value));
  return spelt(*value);
}

std::string spelt(const CellId& cell) { return spelt(cell.rat) + '/' + spelt(cell.plmn); }

template <class T, std::size_t Capacity>
std::string spelt(const InlineVector<T, Capacity>& list) {
  std::string text;
  for (const T& item : list) text += spelt(item) + ' ';
  return text;
}

std::string spelt(const mayday_rats& rats) {
  std::string text;
  for (const mayday_rat rat : Span(rats.items, rats.count)) text += spelt(rat) + ' ';
  return text;
}

std::string spelt(const mayday_cell_id* cell) {
  return cell != nullptr ? spelt(cell->rat) + '/' + cell->plmn + ' ' + spelt(cell->next) : "";
}

template <class Word, class Details>
Description describe_details(const Details& details) {
  Description members{{"action", std::string(detail::Vocabulary<Word>::name)}};
  detail::Vocabulary<Word>::members(details, [&](std::string_view name, const auto& member) {
    members[std::string(name)] = spelt(member);
  });
  return members;
}

Description describe_details(const mayday_action& action) {
#define DETAILS(Word, kind, details) \
  case kind:                         \
    return describe_details<action::Word>(action.details);
  switch (action.kind) {
    DETAILS(NormalCall, MAYDAY_ACTION_NORMAL_CALL, as.normal_call)
    DETAILS(Scan, MAYDAY_ACTION_SCAN, as.scan)
    DETAILS(Attach, MAYDAY_ACTION_ATTACH, as.attach)
    DETAILS(Fallback, MAYDAY_ACTION_FALLBACK, as)
    DETAILS(OpenBearer, MAYDAY_ACTION_OPEN_BEARER, as.open_bearer)
    DETAILS(Resolve, MAYDAY_ACTION_RESOLVE, as.resolve)
    DETAILS(Authenticate, MAYDAY_ACTION_AUTHENTICATE, as.authenticate)
    DETAILS(OpenTunnel, MAYDAY_ACTION_OPEN_TUNNEL, as.open_tunnel)
    DETAILS(DiscoverPcscf, MAYDAY_ACTION_DISCOVER_PCSCF, as.discover_pcscf)
    DETAILS(Register, MAYDAY_ACTION_REGISTER, as.register_)
    DETAILS(Invite, MAYDAY_ACTION_INVITE, as.invite)
    DETAILS(CsCall, MAYDAY_ACTION_CS_CALL, as.cs_call)
    DETAILS(ReleaseTunnel, MAYDAY_ACTION_RELEASE_TUNNEL, as.release_tunnel)
    DETAILS(ReleaseBearer, MAYDAY_ACTION_RELEASE_BEARER, as.release_bearer)
    DETAILS(Detach, MAYDAY_ACTION_DETACH, as.detach)
    DETAILS(SelectNormalEpdg, MAYDAY_ACTION_SELECT_NORMAL_EPDG, as)
    DETAILS(OpenNormalBearer, MAYDAY_ACTION_OPEN_NORMAL_BEARER, as)
    DETAILS(RegisterNormal, MAYDAY_ACTION_REGISTER_NORMAL, as)
    DETAILS(Cancel, MAYDAY_ACTION_CANCEL, as.cancel)
    DETAILS(EndCall, MAYDAY_ACTION_END_CALL, as.end_call)
    DETAILS(Warning, MAYDAY_ACTION_WARNING, as.warning)
    DETAILS(Status, MAYDAY_ACTION_STATUS, as.status)
    DETAILS(DropNormalBearer, MAYDAY_ACTION_DROP_NORMAL_BEARER, as)
    DETAILS(UpdateCall, MAYDAY_ACTION_UPDATE_CALL, as.update_call)
    DETAILS(Callback, MAYDAY_ACTION_CALLBACK, as.callback)
    default:
      return {};
  }
#undef DETAILS
}

}  // namespace

Description describe(const Action& action) {
  Description members = std::visit(
      [](const auto& word) { return describe_details<std::decay_t<decltype(word)>>(word); },
      action.what);
  const RuleText& rule = explain(action.rule);
  members["of"] = spelt(action.id) + spelt(action.slot) + members["action"];
  members["reason"] = std::string(rule.id).append(rule.clause).append(rule.why);
  return members;
}

Description describe(const mayday_action& action) {
  Description members = describe_details(action);
  members["of"] = spelt(action.id) + spelt(action.slot) + action.name;
  members["reason"] = spelt(action.rule_id) + action.rule + action.why;
  return members;
}

}  // namespace mayday::test
