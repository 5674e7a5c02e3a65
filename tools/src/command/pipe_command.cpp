#include <memory>
#include <ostream>

#include "command/common.hpp"
#include "input/documents.hpp"
#include "mayday/detail/json_values.hpp"
#include "replay/player.hpp"

namespace mayday::tools {
namespace {

/// Gives the answer to each line. A line that is refused changes nothing.
class Pipe {
 public:
  explicit Pipe(Policy policy)
      : base_(std::make_shared<const Policy>(std::move(policy))), player_(*base_) {}

  std::string answer(const Parsed<Document>& text) {
    if (!text) return error(text.error());
    const Parsed<PipeLine> line = parse_pipe_line(*text, base_);
    if (!line) return error(line.error());
    return reply(std::visit([&](const auto& content) { return take(content); }, *line));
  }

 private:
  Actions take(const Header& header) {
    player_ = Player(*header.policy, header.last_ids);
    return header.device ? player_.play(header.device->get()) : Actions();
  }

  Actions take(const EventLine& line) {
    return player_.play(player_.completed(line).get(), line.t, line.warnings);
  }

  std::string reply(const Actions& actions) const {
    std::string text;
    JsonWriter json(text);
    json.begin_object();
    json.key("actions").begin_list();
    for (const Action& action : actions) detail::write_action(json, action);
    json.end_list();
    detail::write_member(json, "deadline", player_.engine().next_deadline());
    json.key("state").text(player_.engine().state());
    json.end_object();
    return text;
  }

  static std::string error(const InputFaults& faults) {
    std::vector<std::string> lines;
    for (const InputFault& fault : faults) lines.push_back(to_text(fault));
    std::string text;
    JsonWriter json(text);
    json.begin_object();
    json.key("error").text(joined(lines, "\n"));
    json.end_object();
    return text;
  }

  std::shared_ptr<const Policy> base_;
  Player player_;
};

ExitCode run_pipe(const Arguments& arguments, Console& console) {
  Pipe pipe(chosen_policy(arguments, console));
  LineReader lines(standard_input_name, console.in);
  while (console.out) {
    const std::optional<Parsed<Document>> line = lines.next();
    if (!line) break;
    console.out << pipe.answer(*line) << '\n' << std::flush;
  }
  return ExitCode::success;
}

}  // namespace

Subcommand pipe_subcommand() {
  return {"pipe",
          "Drive an engine: one line of JSON in, one line out",
          R"(<<< '{"event": "dial", "number": "112"}')",
          {policy_option},
          run_pipe};
}

}  // namespace mayday::tools
