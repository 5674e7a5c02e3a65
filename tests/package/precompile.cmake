# Only to keep the check short: unoptimised, most of the time goes into the standard headers.
foreach(library mayday_rules mayday_engine mayday_recorder)
  target_precompile_headers(${library} PRIVATE
    <algorithm> <array> <charconv> <chrono> <memory> <optional> <string> <variant> <vector>)
endforeach()
