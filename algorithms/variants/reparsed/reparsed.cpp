// MR-RePair, and then rounds that parse the text and the words of the rules anew. The idea of
// taking shortest paths over a set of words is the minimal grammar parsing of Carrascosa, Coste,
// Gallé and Infante-Lopez. docs/variants.md describes a round.
#include <algorithm>

#include "../catalogue.hpp"
#include "mrrepair/engine.hpp"
#include "round.hpp"
#include "rules.hpp"

namespace mrrepair::detail {
namespace reparsing {
namespace {

/// Unless a number of rounds is asked for, they end at the first of three limits.
constexpr unsigned most_rounds = 20;
constexpr unsigned most_rounds_without_gain = 6;
/// A round on a genome does five times the work of one on prose, and fewer of them are needed.
std::uint64_t most_work(std::size_t length) { return 100 * std::uint64_t{length} + 5'000'000; }

/// The smallest of the grammar and those that the rounds make of it.
Grammar improved(TextView text, Grammar grammar, const Options& options) {
  Grammar best = prune(grammar);
  const unsigned rounds = options.rounds.value_or(most_rounds);
  if (rounds == 0 || grammar.rules.empty()) return best;  // Without a rule, no pair repeats.
  const auto report = [&](unsigned done) {
    if (options.progress) options.progress("rounds", done, rounds);
  };
  report(0);
  const Substrings substrings(text);
  Random random(options.seed);
  Draft draft{std::move(grammar)};
  for (unsigned done = 0; done < rounds;) {
    reparse(text, substrings, draft, random);
    ++done;
    ++draft.rounds_without_gain;
    const bool is_last =
        done == rounds ||
        (!options.rounds && (draft.rounds_without_gain == most_rounds_without_gain ||
                             draft.work >= most_work(text.size())));
    // In every round, this would bring back the same rules before other words could settle.
    if (done % 2 == 0 || is_last) {
      draft.grammar = factor_repeats(draft.grammar, random.next());
    }
    Grammar pruned = prune(draft.grammar);
    if (size_without_terminals(pruned) < size_without_terminals(best)) {
      best = std::move(pruned);
      draft.rounds_without_gain = 0;
    }
    report(is_last ? rounds : done);
    if (is_last) break;
  }
  return best;
}

void rename(Grammar& grammar, const std::function<Symbol(Symbol)>& new_name) {
  for (Text& rule : grammar.rules) std::ranges::transform(rule, rule.begin(), new_name);
  std::ranges::transform(grammar.start, grammar.start.begin(), new_name);
}

/// The same with the terminals renamed to 0, 1, 2, ... meanwhile. Large symbols would slow the
/// suffix sort, and might leave no room in 32 bits for the fences of `factor_repeats`.
Grammar improved_with_small_symbols(TextView text, Grammar grammar, const Options& options) {
  Text alphabet(text.begin(), text.end());
  std::ranges::sort(alphabet);
  alphabet.erase(std::unique(alphabet.begin(), alphabet.end()), alphabet.end());
  alphabet.shrink_to_fit();
  const Symbol large = grammar.first_variable;
  const auto small = static_cast<Symbol>(alphabet.size());
  const auto shrunk = [&](Symbol symbol) {
    if (symbol >= large) return symbol - large + small;
    return static_cast<Symbol>(std::ranges::lower_bound(alphabet, symbol) - alphabet.begin());
  };
  Text small_text(text.size());
  std::ranges::transform(text, small_text.begin(), shrunk);
  rename(grammar, shrunk);
  grammar.first_variable = small;
  grammar = improved(small_text, std::move(grammar), options);
  rename(grammar, [&](Symbol symbol) {
    return symbol >= small ? symbol - small + large : alphabet[symbol];
  });
  grammar.first_variable = large;
  return grammar;
}

}  // namespace
}  // namespace reparsing

Grammar reparsed(const Text& text, Options options) {
  options.algorithm = Algorithm::mr_repair;
  Grammar grammar = build_grammar(text, options);
  return grammar.first_variable > 256
             ? reparsing::improved_with_small_symbols(text, std::move(grammar), options)
             : reparsing::improved(text, std::move(grammar), options);
}

}  // namespace mrrepair::detail
