// Android's actions after a refused emergency INVITE, which it writes as "503:7,5".

#include <map>

#include "android/carrier_translation.hpp"
#include "core/digits.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

constexpr std::uint32_t without_text = 2;
/// By the number of the action.
constexpr std::optional<Remedy> android_actions[] = {
    Remedy::next_pcscf, Remedy::retry_after, std::nullopt,
    Remedy::anonymous,  Remedy::other_sim,   Remedy::other_sim,
    Remedy::end_call,   Remedy::next_pcscf,  Remedy::next_pcscf};

class RemedyTranslator {
 public:
  RemedyTranslator(CarrierTranslation& translation, FinalRefusals final_refusals)
      : translation_(translation), final_refusals_(final_refusals) {
    const auto* reasons =
        translation.emergency("reject_code_and_reason_require_immediate_termination_string_array");
    if (reasons == nullptr) return;
    for (const CarrierSetting& item : reasons->items) {
      with_reason_.insert(fields_of(item.text, ':').front());
      translation.leave_out(item, "no remedy depends on the text of a Reason header");
    }
  }

  void translate(const CarrierSetting& list) {
    std::vector<RemedyRule>& rules = translation_.key(&Policy::invite_remedies);
    std::vector<StatusPattern> seen;
    for (const CarrierSetting& item : list.items) {
      const std::optional<RemedyRule> rule = rule_of(item);
      if (!rule) {
        translation_.leave_out(item, concat(quoted_input(item.text),
                                            " is not a status and its actions, such as 503:7,5"));
      } else if (std::count(seen.begin(), seen.end(), rule->status) != 0) {
        translation_.leave_out(item,
                               concat(rule->status.text(), " is given again; the first is kept"));
      } else {
        seen.push_back(rule->status);
        if (!rule->remedies.empty()) rules.push_back(*rule);
      }
    }
    for (const auto& [why, statuses] : dropped_) {
      translation_.leave_out(list, concat(why, " (for ",
                                          statuses.size() > 8 ? concat(statuses.size(), " statuses")
                                                              : joined(statuses, ", "),
                                          ')'));
    }
  }

 private:
  std::optional<RemedyRule> rule_of(const CarrierSetting& item) {
    const std::vector<std::string_view> halves = fields_of(item.text, ':');
    const Result<StatusPattern> status =
        StatusPattern::parse(halves.front() == "0" ? "no_response" : halves.front());
    if (!status || halves.size() != 2) return std::nullopt;
    RemedyRule rule{*status};
    for (const std::string_view field : fields_of(halves.back(), ',')) {
      if (field.empty()) continue;
      const std::optional<std::uint32_t> action = detail::whole_number(field);
      if (!action) return std::nullopt;
      if (const std::string why = why_dropped(*action, halves.front()); !why.empty()) {
        dropped_[why].emplace_back(status->text());
      } else {
        add_once(rule.remedies, *android_actions[*action]);
      }
    }
    return rule;
  }

  /// Empty for an action that is carried over.
  std::string why_dropped(std::uint32_t action, std::string_view status) const {
    if (action == without_text)
      return "action 2 drops real-time text, which Mayday does only after 415, 488 and 606";
    if (action >= std::size(android_actions) || !android_actions[action]) {
      return concat("no remedy stands for action ", action);
    }
    if (android_actions[action] != Remedy::end_call) return {};
    if (with_reason_.count(status) != 0) return "action 6 ends the call only with a certain Reason";
    if (final_refusals_ == FinalRefusals::carry_over) return {};
    return "action 6 would end the call while routes are left; --end-calls carries it over";
  }

  CarrierTranslation& translation_;
  FinalRefusals final_refusals_;
  std::set<std::string_view> with_reason_;
  std::map<std::string, std::vector<std::string>> dropped_;
};

}  // namespace

void carry_remedies(CarrierTranslation& translation, FinalRefusals final_refusals) {
  RemedyTranslator translator(translation, final_refusals);
  if (const auto* list = translation.emergency("reject_code_and_action_set_string_array"))
    translator.translate(*list);
}

}  // namespace mayday::tools
