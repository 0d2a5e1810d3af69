// A command with its flags, as plain data. Only command_line.cpp turns that into calls of CLI11.
#pragma once

#include <fmt/core.h>

#include <charconv>
#include <memory>

#include "mrrepair/names.hpp"

namespace mrrepair::cli {

enum ExitStatus { as_expected = 0, finding = 1, bad_input = 2 };

/// Throws Error, for bad usage.
template <class... Args>
[[noreturn]] void refuse(fmt::format_string<Args...> format, Args&&... args) {
  throw Error(fmt::format(format, std::forward<Args>(args)...));
}

/// Decimal only, where CLI11 would read 010 as 8 and -1 as 2⁶⁴ − 1.
template <class Number>
Number parse_number(std::string_view flag, std::string_view word, Number least, Number most) {
  Number number{};
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (error != std::errc() || end != word.data() + word.size() ||
      !(least <= number && number <= most)) {
    refuse("{} needs a number from {} to {}, not '{}'", flag, least, most, word);
  }
  return number;
}

/// The `name` of each item, with commas between.
template <class Items>
std::string names_of(const Items& items) {
  std::string list;
  for (const auto& item : items) list += (list.empty() ? "" : ", ") + item.name;
  return list;
}

struct Flag {
  using Take = std::function<void(const std::string& word)>;

  std::string name;  ///< "--top", "-o,--output", or "INPUT" for arguments without a flag.
  std::string type;  ///< What the help shows for its value.
  std::string help;
  Take take;              ///< Called with each value, as it was typed.
  bool* given = nullptr;  ///< In place of `take`, for a flag without a value.
  bool takes_many = false;
  std::vector<std::string> excluded;
};

/// The methods that declare flags keep references to their targets, which lie in the struct that
/// `runs` returns.
struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Flag> flags;
  std::function<int()> run;
  /// If set, it gets the words after "--". If not, they are arguments like any other.
  std::vector<std::string>* after_dashes = nullptr;

  /// Sets the function that runs, and returns the struct of options that it will get.
  template <class Flags>
  Flags& runs(int (*function)(const Flags&)) {
    const auto own = std::make_shared<Flags>();
    run = [own, function] { return function(*own); };
    flag("--json", own->json, "Print the result as JSON");
    return *own;
  }

  Command& flag(const std::string& flag, bool& target, const std::string& help);
  Command& value(const std::string& flag, const std::string& type, const std::string& help,
                 const Flag::Take& take);
  /// A value that may not be empty. The last one counts.
  Command& path(const std::string& flag, const std::string& type, std::string& target,
                const std::string& help);
  /// One value for each use of the flag.
  Command& list(const std::string& flag, const std::string& type, std::vector<std::string>& target,
                const std::string& help);
  /// All the values that follow. For arguments without a flag, `type` goes in the usage line.
  Command& words(const std::string& flag, const std::string& type, std::vector<std::string>& target,
                 const std::string& help);
  /// Refuses each of the others together with `flag`, which is declared already.
  Command& excludes(const std::string& flag, const std::vector<std::string>& others);

  template <class Number = std::size_t, class Target>
  Command& number(const std::string& flag, Target& target, const std::string& help,
                  Number least = 0, Number most = 1'000'000'000'000) {
    return value(
        flag, std::is_integral_v<Number> ? "N" : "SECONDS", help,
        [=, &target](const std::string& word) { target = parse_number(flag, word, least, most); });
  }

  /// One of the first `count` values of the enum, by name. A vector as the target gets each use.
  template <class Enum, class Target>
  Command& choice(const std::string& flag, Target& target, const std::string& help,
                  std::size_t count = names<Enum>.size()) {
    return one_of(flag, std::span(names<Enum>).first(count), help, [&target](std::size_t index) {
      if constexpr (std::is_same_v<Target, std::vector<Enum>>) {
        target.push_back(static_cast<Enum>(index));
      } else {
        target = static_cast<Enum>(index);
      }
    });
  }

  Command& one_of(const std::string& flag, std::span<const std::string_view> choices,
                  const std::string& help, const std::function<void(std::size_t index)>& take);
};

/// What the command line asks for, ready to run. Throws Error on bad usage.
std::function<int()> parse(std::vector<std::string> words);

Command audit_command();
Command compare_command();
Command compress_command();
Command decompress_command();
Command expand_command();
Command generate_command();
Command grammar_command();
Command orders_command();
Command repeats_command();
Command search_command();
Command validate_command();
Command verify_command();

}  // namespace mrrepair::cli
