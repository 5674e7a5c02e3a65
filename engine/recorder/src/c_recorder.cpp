#include <string>

#include "mayday/detail/c_event.hpp"
#include "mayday/recorder.h"
#include "mayday/recorder.hpp"

struct mayday_recorder {
  const mayday::Engine& engine;
  mayday::Recorder recorder;
  std::string header = recorder.header(engine);
  std::string opening{};
  std::string line{};
};

mayday_result mayday_recorder_new(const mayday_engine* engine, mayday_masking masking,
                                  mayday_recorder** recorder) {
  if (recorder != nullptr) *recorder = nullptr;
  if (engine == nullptr || recorder == nullptr) return MAYDAY_ERROR_NULL;
  if (masking > MAYDAY_MASKING_PERSONAL) return MAYDAY_ERROR_VALUE;
  *recorder = new mayday_recorder{mayday::detail::engine_of(*engine),
                                  mayday::Recorder(static_cast<mayday::Masking>(masking))};
  return MAYDAY_OK;
}

void mayday_recorder_free(mayday_recorder* recorder) { delete recorder; }

const char* mayday_recorder_header(const mayday_recorder* recorder) {
  return recorder != nullptr ? recorder->header.c_str() : "";
}

mayday_result mayday_recorder_start(mayday_recorder* recorder, mayday_time now,
                                    const char** lines) {
  if (lines != nullptr) *lines = "";
  if (recorder == nullptr || lines == nullptr) return MAYDAY_ERROR_NULL;
  const auto opening = recorder->recorder.start(recorder->engine, mayday::Time(now));
  recorder->opening = opening ? *opening : std::string();
  *lines = recorder->opening.c_str();
  return MAYDAY_OK;
}

mayday_result mayday_recorder_line(mayday_recorder* recorder, const mayday_event* event,
                                   mayday_time now, const char** line) {
  if (line != nullptr) *line = "";
  if (recorder == nullptr || line == nullptr) return MAYDAY_ERROR_NULL;
  const mayday::detail::CEvent given(event);
  if (given.result != MAYDAY_OK) return given.result;
  recorder->line = recorder->recorder.line(recorder->engine, given.event, mayday::Time(now));
  *line = recorder->line.c_str();
  return MAYDAY_OK;
}
