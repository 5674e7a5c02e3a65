#include "mayday/tools/command/subcommand.hpp"

namespace mayday::tools {

std::vector<Subcommand> all_subcommands() {
  return {
      replay_subcommand(),
      pipe_subcommand(),
  };
}

}  // namespace mayday::tools
