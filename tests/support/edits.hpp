// Grammars that are nearly runs, for the tests of those who judge runs.
#pragma once

#include <algorithm>

#include "mrrepair/oracle.hpp"
#include "mrrepair/random.hpp"

namespace mrrepair::test {

/// A small change that keeps the grammar well formed. Most kinds keep its text too.
inline void edit(Grammar& grammar, Random& random) {
  const std::size_t k = random.below(grammar.rules.size() + 1);
  Text& word = k < grammar.rules.size() ? grammar.rules[k] : grammar.start;
  if (word.empty()) return;
  const auto place = word.begin() + static_cast<std::ptrdiff_t>(random.below(word.size()));
  const std::uint64_t kind = random.below(4);
  if (kind == 0 && grammar.is_variable(*place)) {
    const Text& inlined = grammar.rule_of(*place);
    word.insert(word.erase(place), inlined.begin(), inlined.end());
  } else if (kind == 1 && place + 1 != word.end()) {
    std::iter_swap(place, place + 1);
  } else if (kind == 2 && k + 1 < grammar.rules.size() &&
             std::ranges::count(grammar.rules[k + 1], grammar.variable(k)) == 0) {
    std::swap(grammar.rules[k], grammar.rules[k + 1]);
    const auto rename = [&](Text& symbols) {
      for (Symbol& symbol : symbols)
        symbol = symbol == grammar.variable(k)       ? symbol + 1
                 : symbol == grammar.variable(k + 1) ? symbol - 1
                                                     : symbol;
    };
    std::ranges::for_each(grammar.rules, rename);
    rename(grammar.start);
  } else if (k == grammar.rules.size()) {
    grammar = oracle::after_step(
        grammar, Text(place, std::min(place + static_cast<std::ptrdiff_t>(random.between(1, 3)),
                                      word.end())));
  }
}

}  // namespace mrrepair::test
