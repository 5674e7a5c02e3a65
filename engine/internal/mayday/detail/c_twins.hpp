#pragma once

#include <cstdint>

#include "mayday/detail/vocabulary.hpp"
#include "mayday/mayday.h"

/// The C struct and kind of each word of words.inc.
namespace mayday::detail {

/// `Struct` is void for an action that has no details.
template <class Word>
struct CTwin;

/// The struct of that name has only the head of this one.
using mayday_event_hang_up = mayday_event_hang_up_call;

#define TWIN(Word, CStruct, c_kind)               \
  template <>                                     \
  struct CTwin<Word> {                            \
    using Struct = CStruct;                       \
    static constexpr std::uint32_t kind = c_kind; \
  };
#define PART(...)
#define EVENT(Type, name, KIND, ...) TWIN(event::Type, mayday_event_##name, MAYDAY_EVENT_##KIND)
#define BARE_EVENT EVENT
#define ACTION(Type, name, KIND, ...) TWIN(action::Type, mayday_action_##name, MAYDAY_ACTION_##KIND)
#define BARE_ACTION(Type, name, KIND, role) TWIN(action::Type, void, MAYDAY_ACTION_##KIND)
#include "mayday/detail/words.inc"
#undef TWIN
#undef PART
#undef EVENT
#undef BARE_EVENT
#undef ACTION
#undef BARE_ACTION

/// In C an optional enumeration is 0 when absent, so one that has no `none` of its own counts
/// from 1.
template <class Enum>
inline constexpr std::uint32_t first_present = all_names<Enum>[0] == "none" ? 0 : 1;

}  // namespace mayday::detail
