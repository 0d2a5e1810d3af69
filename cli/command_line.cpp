// Parses the command line. CLI11 is slow to compile, so no other source file includes it.
#include <CLI/CLI.hpp>

#include "command.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

/// In the order of the help.
std::vector<Command> all_commands() {
  return {verify_command(),  search_command(),   audit_command(),      validate_command(),
          grammar_command(), expand_command(),   repeats_command(),    orders_command(),
          compare_command(), compress_command(), decompress_command(), generate_command()};
}

/// CLI11 gives meanings of its own to some values: [a,b] is a list, ++ ends the command, and an
/// empty one after = is left out. Behind this mark, which no argument can hold, it sees none.
constexpr char mark = '\0';

std::string unmarked(std::string word) {
  std::erase(word, mark);
  return word;
}

/// Marks each value among the words that follow the command's name. Those after "--" are moved to
/// `rest` instead, if the command takes them apart.
void mark_values(std::vector<std::string>& words, const Command& command, const CLI::App& app,
                 std::vector<std::string>& rest) {
  const auto takes_value = [&](const std::string& word) {
    const CLI::Option* const option = app.get_option_no_throw(word);
    return option != nullptr && option->get_items_expected_max() > 0;
  };
  auto word = words.begin() + 1;
  for (; word != words.end() && *word != "--"; ++word) {
    const std::size_t equals = word->find('=');
    if (!word->starts_with('-')) {
      word->insert(0, 1, mark);
    } else if (takes_value(*word) && word + 1 != words.end()) {
      (++word)->insert(0, 1, mark);
    } else if (equals != std::string::npos && takes_value(word->substr(0, equals))) {
      word->insert(equals + 1, 1, mark);
    }
  }
  if (word == words.end()) return;
  rest.assign(word + 1, words.end());
  words.erase(word, words.end());
  if (command.after_dashes != nullptr) return;
  for (const std::string& value : std::exchange(rest, {})) words.push_back(mark + value);
}

/// Shows arguments without a flag as the command spells them. Each command counts them itself.
class Help final : public CLI::Formatter {
  std::string make_option_usage(const CLI::Option* option) const override {
    return option->get_type_name();
  }
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_positional() ? "" : Formatter::make_option_opts(option);
  }
};

void declare(const Flag& flag, CLI::App& app) {
  if (flag.given != nullptr) {
    app.add_flag(flag.name, *flag.given, flag.help);
    return;
  }
  const auto take_all = [&flag, &app](const CLI::results_t& words) {
    for (const std::string& other : flag.excluded) {
      if (app.count(other) > 0) refuse("{} has no effect with {}; leave it out", other, flag.name);
    }
    for (const std::string& word : words) flag.take(unmarked(word));
    return true;
  };
  CLI::Option* const option = app.add_option(flag.name, take_all, flag.help);
  if (flag.takes_many) option->expected(1, -1)->allow_extra_args();
  option->type_name(flag.type)->take_all();
}

[[noreturn]] void refuse_extras(const CLI::App& app) {
  const std::string unknown = unmarked(app.remaining(true).at(0));
  if (app.get_subcommands().empty())
    refuse("unknown command or flag '{}'; see mrrepair --help", unknown);
  const std::string command = app.get_subcommands().front()->get_name();
  refuse("unknown flag or argument '{}'; {}see mrrepair {} --help", unknown,
         command == "validate" ? "put -- before your command, and " : "", command);
}

std::function<int()> printing(const std::string& text) {
  return [text] {
    print(text);
    return as_expected;
  };
}

}  // namespace

std::function<int()> parse(std::vector<std::string> words) {
  CLI::App app("Checks the claims of the MR-RePair paper, and validates grammar compressors.",
               "mrrepair");
  app.set_version_flag("--version", "mrrepair " MRREPAIR_VERSION);
  app.require_subcommand(0, 1);
  app.formatter(std::make_shared<Help>());
  app.footer(
      "Start with: mrrepair verify\n"
      "Exit status: 0 all as expected, 1 a finding, 2 bad usage or input.");
  if (!words.empty() && words[0] == "help") {
    words.erase(words.begin());
    words.insert(words.begin() + (words.empty() ? 0 : 1), "--help");
  }

  const std::vector<Command> commands = all_commands();
  const Command* chosen = nullptr;
  std::vector<std::string> rest;
  for (const Command& command : commands) {
    CLI::App& own = *app.add_subcommand(command.name, command.summary);
    own.footer("Example:\n  mrrepair " + command.name + " " + command.example);
    own.callback([&chosen, &command] { chosen = &command; });
    for (const Flag& flag : command.flags) declare(flag, own);
    if (!words.empty() && words[0] == command.name) mark_values(words, command, own, rest);
  }
  try {
    app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
  } catch (const CLI::CallForVersion& version) {
    return printing(std::string(version.what()) + '\n');
  } catch (const CLI::Success&) {
    return printing(app.help());
  } catch (const CLI::ExtrasError&) {
    refuse_extras(app);
  } catch (const CLI::ParseError& error) {
    refuse("{}; see mrrepair --help", error.what());
  }
  if (chosen == nullptr) refuse("no command is given; try mrrepair verify, or mrrepair --help");
  for (const std::string& word : rest) chosen->after_dashes->push_back(word);
  return chosen->run;
}

}  // namespace mrrepair::cli
