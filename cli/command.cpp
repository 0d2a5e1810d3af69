#include "command.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace mrrepair::cli {

Command& Command::flag(const std::string& flag, bool& target, const std::string& help) {
  flags.push_back({.name = flag, .help = help, .given = &target});
  return *this;
}

Command& Command::value(const std::string& flag, const std::string& type, const std::string& help,
                        const Flag::Take& take) {
  flags.push_back({flag, type, help, take});
  return *this;
}

Command& Command::path(const std::string& flag, const std::string& type, std::string& target,
                       const std::string& help) {
  return value(flag, type, help, [flag, &target](const std::string& word) {
    if (word.empty()) refuse("{} needs a name, not an empty string", flag);
    target = word;
  });
}

Command& Command::list(const std::string& flag, const std::string& type,
                       std::vector<std::string>& target, const std::string& help) {
  return value(flag, type, help, [&target](const std::string& word) { target.push_back(word); });
}

Command& Command::words(const std::string& flag, const std::string& type,
                        std::vector<std::string>& target, const std::string& help) {
  list(flag, type, target, help).flags.back().takes_many = true;
  return *this;
}

Command& Command::excludes(const std::string& flag, const std::vector<std::string>& others) {
  std::ranges::find(flags, flag, &Flag::name)->excluded = others;
  return *this;
}

Command& Command::one_of(const std::string& flag, std::span<const std::string_view> choices,
                         const std::string& help,
                         const std::function<void(std::size_t index)>& take) {
  return value(flag, fmt::format("{}", fmt::join(choices, "|")), help,
               [=](const std::string& word) {
                 const auto found = std::ranges::find(choices, word);
                 if (found == choices.end())
                   refuse("{} takes {}, not '{}'", flag, fmt::join(choices, ", "), word);
                 take(static_cast<std::size_t>(found - choices.begin()));
               });
}

}  // namespace mrrepair::cli
