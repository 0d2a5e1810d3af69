// Expansion of a grammar into symbols of any width.
#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>
#include <utility>

#include "mrrepair/detail/huge_pages.hpp"
#include "mrrepair/grammar.hpp"

namespace mrrepair::detail {

/// Lengths of the rules and, last, of the start rule, once the rules from `first` on are expanded.
/// A length over `max_text_length` is given as one more than that. Throws Error if a rule is empty,
/// is on a cycle or uses a missing rule.
std::vector<std::size_t> expanded_lengths(const Grammar& grammar, std::size_t first = 0);

/// The last of `expanded_lengths`. Throws Error if it is over the limit.
std::size_t checked_start_length(const std::vector<std::size_t>& lengths);

/// Copies a stretch of the buffer to a later place, and may spoil what follows that. Most stretches
/// are short, and a copy of fixed size has no branch to mispredict.
template <class T>
void copy_forwards(std::span<T> buffer, std::size_t from, std::size_t length, std::size_t to) {
  std::array<T, 16> few;  // NOLINT(*-member-init): written before it is read.
  if (length <= few.size() && to + few.size() <= buffer.size()) {
    std::memcpy(few.data(), &buffer[from], sizeof few);
    std::memcpy(&buffer[to], few.data(), sizeof few);
  } else {
    std::copy_n(&buffer[from], length, &buffer[to]);
  }
}

/// Expands the rules from `first` on in the start rule, into a buffer of at most `room` symbols.
/// Calls `take(buffer)` whenever that is full and more is to come, and returns the last piece.
/// In one piece each rule is walked once, with an explicit stack; its later uses copy the first
/// one. So the time is O(length), and O(size) for each piece.
template <class Output, class Take>
Output expand_through(const Grammar& grammar, std::size_t first, std::size_t room, Take take) {
  const std::vector<std::size_t> lengths = expanded_lengths(grammar, first);
  auto buffer = large<Output>(std::min(room, checked_start_length(lengths)));
  // The walk visits the rules in no order, so all that it needs of them is put close together.
  struct Rule {
    TextView word;
    std::size_t length = 0;
    std::size_t end_of_use = 0;  // In the whole text.
  };
  Text words;
  words.reserve(rules_length(grammar));
  std::vector<Rule> rules;
  rules.reserve(grammar.rules.size());
  for (const Text& word : grammar.rules) {
    const std::size_t begin = words.size();
    for (const Symbol symbol : word) words.push_back(symbol);
    rules.push_back({TextView(words).subspan(begin), lengths[rules.size()], 0});
  }
  std::size_t taken = 0;
  std::size_t filled = 0;
  std::vector<TextView> pending;
  for (TextView rest = grammar.start; !rest.empty() || !pending.empty();) {
    if (rest.empty()) {
      rest = pending.back();
      pending.pop_back();
    }
    if (filled == buffer.size()) {
      take(std::as_const(buffer));
      taken += std::exchange(filled, 0);
    }
    const Symbol symbol = rest.front();
    rest = rest.subspan(1);
    if (!grammar.is_variable(symbol) || symbol - grammar.first_variable < first) {
      buffer[filled++] = static_cast<typename Output::value_type>(symbol);
    } else if (auto& [word, length, end_of_use] = rules[symbol - grammar.first_variable];
               end_of_use >= taken + length && filled + length <= buffer.size()) {
      copy_forwards(std::span(buffer), end_of_use - length - taken, length, filled);
      filled += length;
    } else {
      end_of_use = taken + filled + length;
      if (!rest.empty()) pending.push_back(rest);
      rest = word;
    }
  }
  buffer.resize(filled);
  return buffer;
}

/// The same in one piece.
template <class Output>
Output expand_from(const Grammar& grammar, std::size_t first) {
  return expand_through<Output>(grammar, first, max_text_length, [](const Output&) {});
}

struct LaterUse {
  std::size_t user;
  std::size_t used;
};

/// The first rule that uses a rule that is not an earlier one. A run has none.
std::optional<LaterUse> first_later_use(const Grammar& grammar);

/// The distinct terminals of the grammar, ascending.
Text terminals_of(const Grammar& grammar);

/// The grammar's kind, except that bytes become integers if some terminal is not a byte.
SymbolKind kind_to_write(const Grammar& grammar);

}  // namespace mrrepair::detail
