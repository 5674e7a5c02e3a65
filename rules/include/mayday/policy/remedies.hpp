#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "mayday/core/names.hpp"
#include "mayday/core/result.hpp"

namespace mayday {

/// What may follow a failed REGISTER or INVITE. The first one of a list that applies is taken, and
/// `next_route` when none does.
enum class Remedy : std::uint8_t {
  next_pcscf,     ///< If another P-CSCF is known.
  retry_after,    ///< Once, if the response has a Retry-After within `retry_after_limit_ms`.
  anonymous,      ///< If the request had an identity, and anonymous calls are allowed.
  other_sim,      ///< If there is another SIM: its routes go first.
  next_route,     ///< This route comes again in the next round.
  abandon_route,  ///< This route does not come again during this call.
  end_call        ///< The call fails, whatever routes are left.
};
constexpr auto names_of(Remedy) {
  return name_list("next_pcscf", "retry_after", "anonymous", "other_sim", "next_route",
                   "abandon_route", "end_call");
}

/// One final SIP status ("503"), a class of them ("5xx"), or no response at all ("no_response").
class StatusPattern {
 public:
  static Result<StatusPattern> parse(std::string_view text);

  Text<11> text() const;
  /// Status 0 stands for no response.
  bool matches(unsigned status) const { return status >= first_ && status <= last_; }
  bool is_class() const { return first_ != last_; }

  friend bool operator==(StatusPattern a, StatusPattern b) {
    return a.first_ == b.first_ && a.last_ == b.last_;
  }

 private:
  StatusPattern(unsigned first, unsigned last) : first_(first), last_(last) {}
  unsigned first_;
  unsigned last_;
};

/// A rule for one status outranks a rule for its class.
struct RemedyRule {
  StatusPattern status;
  std::vector<Remedy> remedies{};

  friend bool operator==(const RemedyRule& a, const RemedyRule& b) {
    return a.status == b.status && a.remedies == b.remedies;
  }
};

}  // namespace mayday
