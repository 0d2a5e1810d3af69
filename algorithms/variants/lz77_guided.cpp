// RePair that disfavours pair occurrences across the borders of LZ77 factors:
//   1. Put a fence, a symbol that occurs nowhere else, on both sides of each long factor.
//   2. Run RePair. Occurrences across a fence are neither counted nor replaced.
//   3. Take the fences out, and apply the existing rules across the former borders.
//   4. Run RePair on what is left.
#include <algorithm>
#include <map>

#include "catalogue.hpp"
#include "mrrepair/engine.hpp"
#include "mrrepair/measures.hpp"

namespace mrrepair {
namespace {

/// Shorter factors are mostly chance matches, whose borders mean nothing.
constexpr std::size_t long_factor = 32;

Text with_fences(const Text& text, Symbol first_fence) {
  Text fenced;
  Symbol fence = first_fence;
  auto next = text.begin();
  for (const std::size_t length : oracle::lz77_factor_lengths(text)) {
    if (length >= long_factor) fenced.push_back(fence++);
    std::copy_n(next, length, std::back_inserter(fenced));
    next += static_cast<std::ptrdiff_t>(length);
    if (length >= long_factor) fenced.push_back(fence++);
  }
  return fenced;
}

/// Adds the rules of `more`, a grammar of a text over this one's symbols, and takes its start rule.
void continue_with(Grammar& grammar, Grammar more) {
  const Symbol next_variable = grammar.variable(grammar.rules.size());
  const auto renamed = [&](Text& word) {
    for (Symbol& symbol : word) {
      if (more.is_variable(symbol)) symbol = symbol - more.first_variable + next_variable;
    }
    return std::move(word);
  };
  for (Text& rule : more.rules) grammar.rules.push_back(renamed(rule));
  grammar.start = renamed(more.start);
}

/// From left to right, joins two neighbours whenever they are the right side of a rule.
Text apply_rules(const Grammar& grammar) {
  std::map<Pair, Symbol> variable_of;
  for (std::size_t k = 0; k < grammar.rules.size(); ++k) {
    variable_of[{grammar.rules[k][0], grammar.rules[k][1]}] = grammar.variable(k);
  }
  Text joined;
  for (Symbol symbol : grammar.start) {
    for (; !joined.empty(); joined.pop_back()) {
      const auto rule = variable_of.find({joined.back(), symbol});
      if (rule == variable_of.end()) break;
      symbol = rule->second;
    }
    joined.push_back(symbol);
  }
  return joined;
}

}  // namespace

Grammar detail::lz77_guided(const Text& text, Options options) {
  options.algorithm = Algorithm::repair;
  Grammar grammar{.first_variable = first_variable_for(text)};
  Grammar fenced = build_grammar(with_fences(text, grammar.first_variable), options);
  std::erase_if(fenced.start, [&](Symbol symbol) {
    return grammar.is_variable(symbol) && !fenced.is_variable(symbol);
  });
  continue_with(grammar, std::move(fenced));
  continue_with(grammar, build_grammar(apply_rules(grammar), options));
  return grammar;
}

}  // namespace mrrepair
