#include "command/subcommand.hpp"

namespace mayday::tools {

std::vector<Subcommand> all_subcommands() {
  // clang-format off
  return {
      replay_subcommand(),
      pipe_subcommand(),
      classify_subcommand(),
      decode_subcommand(),
      identity_subcommand(),
      policy_subcommand(),
      import_ecc_subcommand(),
      import_carrier_subcommand(),
      verify_subcommand(),
      fuzz_subcommand(),
      rules_subcommand(),
      diagram_subcommand(),
      schema_subcommand(),
  };
  // clang-format on
}

}  // namespace mayday::tools
