mayday_library(recorder)
target_link_libraries(mayday_recorder
  PUBLIC mayday::engine
  PRIVATE $<BUILD_INTERFACE:mayday_engine_internal>)
