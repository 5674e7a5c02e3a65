# Only to keep the check short: unoptimised, the many small files of the rules spend most of their
# time in the standard headers.
target_precompile_headers(mayday_rules PRIVATE
  <algorithm> <array> <charconv> <chrono> <optional> <string> <variant> <vector>)
