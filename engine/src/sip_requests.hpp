#pragma once

#include "step.hpp"

/// The identities and header values that the host needs for a request on the current attempt.
namespace mayday::detail {

/// TS 24.229 5.1.6.2
action::Register register_request(const Step& step);
/// TS 24.229 5.1.6.8.3
action::Invite registered_invite(const Step& step);
/// TS 24.229 5.1.6.8.2
action::Invite anonymous_invite(const Step& step);

}  // namespace mayday::detail
