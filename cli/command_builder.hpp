// Declares a command and its flags to CLI11.
#pragma once

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <charconv>

#include "arguments.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/peer_formats.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair::cli {

using detail::fail;

/// Decimal only, where CLI11 would read 010 as 8 and -1 as 2⁶⁴ − 1.
template <class Number>
Number parse_number(std::string_view flag, std::string_view word, Number least, Number most) {
  Number number{};
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (error != std::errc() || end != word.data() + word.size() ||
      !(least <= number && number <= most)) {
    fail("{} needs a number from {} to {}, not '{}'", flag, least, most, word);
  }
  return number;
}

template <class Items>
std::string names_of(const Items& items) {
  std::string list;
  for (const auto& item : items) list += (list.empty() ? "" : ", ") + item.name;
  return list;
}

/// One command, with the groups of flags that commands share.
class Command {
 public:
  Command(CLI::App& program, Arguments& arguments, const std::string& name,
          int (*run)(const Arguments&), const std::string& summary, const std::string& example)
      : app_(program.add_subcommand(name, summary)), a_(arguments) {
    app_->footer("Example:\n  mrrepair " + name + " " + example);
    app_->callback([&arguments, run] { arguments.command = run; });
    flag("--json", a_.json, "Print the result as JSON");
  }

  Command& flag(const std::string& name, bool& target, const std::string& help) {
    app_->add_flag(name, target, help);
    return *this;
  }

  /// `take` is called for each use of the flag.
  Command& value(const std::string& name, const std::string& type, const std::string& help,
                 const std::function<void(const std::string&)>& take) {
    app_->add_option(
            name,
            [take](const CLI::results_t& words) {
              std::ranges::for_each(words, take);
              return true;
            },
            help)
        ->type_name(type)
        ->take_all();
    return *this;
  }

  Command& path(const std::string& name, const std::string& type, std::string& target,
                const std::string& help) {
    return value(name, type, help, [name, &target](const std::string& word) {
      if (word.empty()) fail("{} needs a name, not an empty string", name);
      target = word;
    });
  }

  Command& list(const std::string& name, const std::string& type, std::vector<std::string>& target,
                const std::string& help) {
    return value(name, type, help, [&target](const std::string& word) { target.push_back(word); });
  }

  Command& words(const std::string& name, std::vector<std::string>& target,
                 const std::string& help) {
    app_->add_option(
            name,
            [&target](const CLI::results_t& words) {
              target = words;
              return true;
            },
            help)
        ->expected(1, -1)
        ->allow_extra_args()
        ->take_all();
    return *this;
  }

  template <class Number = std::size_t, class Target>
  Command& number(const std::string& name, Target& target, const std::string& help,
                  Number least = 0, Number most = 1'000'000'000'000) {
    return value(
        name, std::is_integral_v<Number> ? "N" : "SECONDS", help,
        [=, &target](const std::string& word) { target = parse_number(name, word, least, most); });
  }

  template <class Enum, class Store>
  Command& choice(const std::string& name, const std::string& help, Store store) {
    return value(name, fmt::format("{}", fmt::join(detail::names<Enum>, "|")), help,
                 [=](const std::string& word) {
                   const auto parsed = detail::named<Enum>(word);
                   if (!parsed)
                     fail("{} takes {}, not '{}'", name, fmt::join(detail::names<Enum>, ", "),
                          word);
                   store(*parsed);
                 });
  }

  /// Refuses each of the others together with `name`.
  Command& excludes(const std::string& name, const std::vector<std::string>& others) {
    app_->get_option(name)->each([app = app_, name, others](const std::string&) {
      for (const std::string& other : others) {
        if (app->count(other) > 0) fail("{} has no effect with {}; leave it out", other, name);
      }
    });
    return *this;
  }

  Command& symbols() {
    return choice<SymbolKind>("--symbols", "How the input is read (default bytes)",
                              [&a = a_](SymbolKind kind) { a.symbols = kind; });
  }
  Command& input(const std::string& name = "INPUT",
                 const std::string& help = "A file, or - for standard input") {
    return words(name, a_.files, help)
        .list("--text", "STRING", a_.texts, "The input itself")
        .symbols();
  }
  Command& output(const std::string& help) { return path("-o,--output", "FILE", a_.output, help); }
  Command& format(const std::string& help) {
    return choice<GrammarFormat>("--format", help,
                                 [&a = a_](GrammarFormat format) { a.format = format; });
  }
  Command& as(const std::string& help) {
    return choice<Algorithm>("--as", help, [&a = a_](Algorithm algorithm) { a.as = algorithm; });
  }
  Command& algorithm(const std::string& help = "One of " + names_of(variants()) +
                                               " (default mr-repair)") {
    return list("--algorithm", "NAME", a_.algorithms, help);
  }
  Command& counting() {
    return choice<Counting>("--counting", "How a pair xx is counted (default overlapping)",
                            [&a = a_](Counting mode) { a.counting = mode; });
  }
  Command& trim() {
    return choice<Trim>("--trim", "The end that MR-RePair drops (default first)",
                        [&a = a_](Trim side) { a.trim = side; });
  }
  Command& seed() {
    return number<std::uint64_t>("--seed", a_.seed, "For all that is random (default 1)", 0,
                                 UINT64_MAX);
  }
  Command& jobs() {
    return number<unsigned>("--jobs", a_.jobs, "Threads (default all cores)", 1, 4096);
  }
  Command& run_options() {
    return counting()
        .trim()
        .choice<Ties>("--ties", "Which tied pair goes first (default oldest; for inlined, newest)",
                      [&a = a_](Ties ties) { a.ties.push_back(ties); })
        .seed()
        .jobs();
  }
  Command& max_states() {
    return number<std::size_t>("--max-states", a_.max_states,
                               "Budget for following every run on a text (default 200000)", 1);
  }

 private:
  CLI::App* app_;
  Arguments& a_;
};

}  // namespace mrrepair::cli
