// How option values, numbers and foreign strings are spelled on the command line, in files and in
// reports.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "mrrepair/options.hpp"

namespace mrrepair {

enum class GrammarFormat;
enum class Strategy;
enum class Verdict;

/// In the order of the enumerators.
template <class Enum>
inline constexpr std::array<std::string_view, 0> names{};
template <>
inline constexpr std::array<std::string_view, 3> names<Algorithm>{"repair", "naive-mr-repair",
                                                                  "mr-repair"};
template <>
inline constexpr std::array<std::string_view, 2> names<Counting>{"overlapping", "non-overlapping"};
template <>
inline constexpr std::array<std::string_view, 3> names<Trim>{"first", "last", "either"};
template <>
inline constexpr std::array<std::string_view, 2> names<Placement>{"left-to-right", "any"};
template <>
inline constexpr std::array<std::string_view, 5> names<Ties>{"oldest", "newest", "leftmost",
                                                             "rightmost", "random"};
template <>
inline constexpr std::array<std::string_view, 5> names<SymbolKind>{"bytes", "chars", "fasta",
                                                                   "integers", "int32"};
template <>
inline constexpr std::array<std::string_view, 3> names<GrammarFormat>{"json", "mr-repair",
                                                                      "navarro"};
template <>
inline constexpr std::array<std::string_view, 4> names<Strategy>{"exhaustive", "random", "guided",
                                                                 "annealed"};
template <>
inline constexpr std::array<std::string_view, 6> names<Verdict>{
    "holds", "refuted", "witnessed", "vacuous", "incomplete", "error"};

template <class Enum>
constexpr std::string_view name(Enum value) {
  return names<Enum>[static_cast<std::size_t>(value)];
}

template <class Enum>
constexpr auto all_values() {
  std::array<Enum, names<Enum>.size()> values{};
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = static_cast<Enum>(i);
  return values;
}

template <class Enum>
constexpr std::optional<Enum> named(std::string_view word) {
  for (const Enum value : all_values<Enum>()) {
    if (name(value) == word) return value;
  }
  return std::nullopt;
}

/// "1,234,567".
std::string grouped(std::uint64_t number);

/// "1 step", "1,200 steps".
std::string counted(std::uint64_t number, std::string_view noun);

/// The string with control characters and invalid UTF-8 written as \xNN, safe for a terminal.
std::string printable(std::string_view string);

}  // namespace mrrepair
