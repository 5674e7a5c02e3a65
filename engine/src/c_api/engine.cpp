#include "mayday/engine.hpp"

#include <utility>

#include "c_api/actions.hpp"
#include "c_api/classification.hpp"
#include "c_api/policy.hpp"
#include "mayday/detail/c_event.hpp"

struct mayday_engine {
  explicit mayday_engine(mayday::Engine original) : engine(std::move(original)) {}

  mayday::Engine engine;
  mayday::Actions decided;  // Here, since it would take most of a small stack.
  mayday::detail::CActions actions;
  mayday::Problem error;
  decltype(engine.state()) state = engine.state();
};

const mayday::Engine& mayday::detail::engine_of(const mayday_engine& handle) {
  return handle.engine;
}

mayday_result mayday_engine_new(const mayday_policy* policy, mayday_engine** engine) {
  if (engine == nullptr) return MAYDAY_ERROR_NULL;
  *engine = nullptr;
  if (policy != nullptr && !policy->refused.empty()) return MAYDAY_ERROR_POLICY;
  auto made = mayday::Engine::create(policy != nullptr ? policy->policy : mayday::Policy());
  if (!made) return MAYDAY_ERROR_POLICY;
  *engine = new mayday_engine(std::move(*made));
  return MAYDAY_OK;
}

mayday_result mayday_engine_copy(const mayday_engine* original, mayday_engine** copy) {
  if (copy == nullptr) return MAYDAY_ERROR_NULL;
  *copy = original != nullptr ? new mayday_engine(original->engine) : nullptr;
  return *copy != nullptr ? MAYDAY_OK : MAYDAY_ERROR_NULL;
}

void mayday_engine_free(mayday_engine* engine) { delete engine; }

mayday_result mayday_engine_handle(mayday_engine* engine, const mayday_event* event,
                                   mayday_time now, const mayday_action** actions) {
  if (actions != nullptr) *actions = nullptr;
  if (engine == nullptr) return MAYDAY_ERROR_NULL;
  if (actions == nullptr) {
    engine->error = mayday::Problem::of("actions is null");
    return MAYDAY_ERROR_NULL;
  }
  const mayday::detail::CEvent given(event);
  engine->error = given.error;
  if (given.result != MAYDAY_OK) return given.result;

  // The event may quote text of the last actions, so they are replaced only after it is handled.
  engine->engine.handle(given.event, mayday::Time(now), engine->decided);
  *actions = engine->actions.assign(given.warnings, engine->decided);
  engine->state = engine->engine.state();
  return MAYDAY_OK;
}

mayday_result mayday_action_copy(const mayday_engine* engine, const mayday_action* action,
                                 mayday_action** copy) {
  if (copy != nullptr) *copy = nullptr;
  if (engine == nullptr || action == nullptr || copy == nullptr) return MAYDAY_ERROR_NULL;
  *copy = engine->actions.new_copy(action);
  return *copy != nullptr ? MAYDAY_OK : MAYDAY_ERROR_VALUE;
}

void mayday_action_free(mayday_action* copy) { mayday::detail::CActions::delete_copy(copy); }

const char* mayday_engine_error(const mayday_engine* engine) {
  return engine != nullptr ? engine->error.c_str() : "engine is null";
}

mayday_time mayday_engine_next_deadline(const mayday_engine* engine) {
  const auto deadline = engine != nullptr ? engine->engine.next_deadline() : std::nullopt;
  return deadline ? deadline->count() : MAYDAY_NO_DEADLINE;
}

const char* mayday_engine_state(const mayday_engine* engine) {
  return engine != nullptr ? engine->state.c_str() : "";
}

mayday_result mayday_engine_classify(const mayday_engine* engine, const char* number,
                                     mayday_slot slot, mayday_classification* classification) {
  if (engine == nullptr || number == nullptr || classification == nullptr) return MAYDAY_ERROR_NULL;
  if (classification->size < sizeof classification->size) return MAYDAY_ERROR_SIZE;
  if (slot > MAYDAY_SLOT_SECOND) return MAYDAY_ERROR_VALUE;
  return mayday::detail::give_classification(
      engine->engine.classify(number, static_cast<mayday::Slot>(slot)), classification);
}

mayday_result mayday_engine_emergency_numbers(const mayday_engine* engine, mayday_slot slot,
                                              mayday_emergency_number* numbers, size_t capacity,
                                              size_t* count) {
  if (count != nullptr) *count = 0;
  if (engine == nullptr) return MAYDAY_ERROR_NULL;
  if (slot > MAYDAY_SLOT_SECOND) return MAYDAY_ERROR_VALUE;
  return mayday::detail::give_numbers(
      engine->engine.emergency_numbers(static_cast<mayday::Slot>(slot)), numbers, capacity, count);
}
