#include "command/command.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <ostream>

#include "command/common.hpp"

namespace mayday::tools {
namespace {

void declare(CLI::App& app, const Option& option) {
  using Count = Option::Count;
  const std::string name(option.name);
  const std::string help(option.help);
  const bool is_named = name.front() == '-';
  if (is_named && option.value_name.empty()) {
    app.add_flag(name, help)->disable_flag_override();
    return;
  }
  CLI::Option* added = app.add_option(name, CLI::callback_t(), help);
  added->type_name(std::string(option.value_name));
  added->required(option.count == Count::one || option.count == Count::at_least_one);
  if (option.count == Count::any || option.count == Count::at_least_one) {
    added->take_all();
    if (!is_named) added->expected(1, -1)->allow_extra_args();
  }
}

void declare(CLI::App& app, const Subcommand& subcommand) {
  CLI::App* added = app.add_subcommand(concat(subcommand.name), concat(subcommand.summary));
  added->footer(concat("Example:\n  mayday ", subcommand.name, ' ', subcommand.example));
  for (const Option& option : subcommand.options) declare(*added, option);
}

Arguments arguments_of(const CLI::App& parsed, const Subcommand& subcommand) {
  Arguments arguments;
  for (const Option& option : subcommand.options) {
    arguments.place_for(option.name) = parsed.get_option(concat(option.name))->results();
  }
  return arguments;
}

/// CLI11 makes no suggestions.
void check_spelling(const std::vector<std::string>& words, const std::vector<Subcommand>& all) {
  if (words.empty() || words.front().rfind('-', 0) == 0) return;
  std::vector<std::string_view> names;
  for (const Subcommand& subcommand : all) {
    if (subcommand.name == words.front()) return;
    names.push_back(subcommand.name);
  }
  throw Unusable("mayday", unknown_name("subcommand", words.front(), names));
}

ExitCode dispatch(const std::vector<std::string>& words, Console& console) {
  const std::vector<Subcommand> subcommands = all_subcommands();
  check_spelling(words, subcommands);
  CLI::App app("Decides what an IMS handset does in an emergency call, and says why.", "mayday");
  app.set_version_flag("--version", "mayday " MAYDAY_COMMAND_VERSION);
  app.require_subcommand(1);
  for (const Subcommand& subcommand : subcommands) declare(app, subcommand);
  app.footer(
      "Each subcommand has its own --help, with an example.\n"
      "Exit status: 0 success, 1 a check failed, 2 unusable input.");
  try {
    app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
  } catch (const CLI::Success& request) {
    app.exit(request, console.out, console.err);
    return ExitCode::success;
  } catch (const CLI::ParseError& error) {
    const std::string command = app.get_subcommands().empty()
                                    ? "mayday"
                                    : "mayday " + app.get_subcommands().front()->get_name();
    throw Unusable(command, concat(error.what(), "; see `", command, " --help`"));
  }
  const CLI::App& chosen = *app.get_subcommands().front();
  const auto subcommand =
      std::find_if(subcommands.begin(), subcommands.end(),
                   [&](const Subcommand& s) { return s.name == chosen.get_name(); });
  return subcommand->run(arguments_of(chosen, *subcommand), console);
}

}  // namespace

ExitCode run(const std::vector<std::string>& arguments, Console& console) {
  try {
    const ExitCode code = dispatch(arguments, console);
    if (!console.out.flush()) throw Unusable("mayday", "standard output cannot be written");
    return code;
  } catch (const Unusable& unusable) {
    print_faults(console, unusable.faults);
  } catch (const std::exception& error) {
    print_faults(console, refusal("mayday", error.what()));
  }
  return ExitCode::unusable;
}

}  // namespace mayday::tools
