// Expansion of a grammar into symbols of any width.
#pragma once

#include <algorithm>

#include "mrrepair/detail/huge_pages.hpp"
#include "mrrepair/grammar.hpp"

namespace mrrepair::detail {

/// Lengths of the rules and, last, of the start rule, once the rules from `first` on are expanded.
/// A length over `max_text_length` is given as one more than that. Throws Error if a rule is empty,
/// or uses a rule that is not an earlier one.
std::vector<std::size_t> expanded_lengths(const Grammar& grammar, std::size_t first = 0);

/// The last of `expanded_lengths`. Throws Error if it is over the limit.
std::size_t checked_start_length(const std::vector<std::size_t>& lengths);

/// The start rule with the rules from `first` on expanded. Each rule is walked once, with an
/// explicit stack; its later uses copy the first one.
template <class Output>
Output expand_from(const Grammar& grammar, std::size_t first) {
  constexpr std::size_t unseen = std::numeric_limits<std::size_t>::max();
  const std::vector<std::size_t> lengths = expanded_lengths(grammar, first);
  auto output = large<Output>(checked_start_length(lengths));
  std::vector<std::size_t> first_use(grammar.rules.size(), unseen);
  std::size_t written = 0;
  for (std::vector<TextView> pending{grammar.start}; !pending.empty();) {
    if (pending.back().empty()) {
      pending.pop_back();
      continue;
    }
    const Symbol symbol = pending.back().front();
    pending.back() = pending.back().subspan(1);
    if (!grammar.is_variable(symbol) || symbol - grammar.first_variable < first) {
      output[written++] = static_cast<typename Output::value_type>(symbol);
    } else if (const std::size_t rule = symbol - grammar.first_variable;
               first_use[rule] == unseen) {
      first_use[rule] = written;
      pending.emplace_back(grammar.rules[rule]);
    } else {
      std::copy_n(output.data() + first_use[rule], lengths[rule], output.data() + written);
      written += lengths[rule];
    }
  }
  return output;
}

/// The distinct terminals of the grammar, ascending.
Text terminals_of(const Grammar& grammar);

/// The grammar's kind, except that bytes become integers if some terminal is not a byte.
SymbolKind kind_to_write(const Grammar& grammar);

}  // namespace mrrepair::detail
