#include "round.hpp"

#include "candidates.hpp"
#include "prices.hpp"
#include "rules.hpp"

namespace mrrepair::detail::reparsing {
namespace {

/// The start rule is parsed in pieces of about this many symbols, whose graphs fit in the cache.
/// The number varies, so that no cut stays for good.
constexpr std::size_t piece_symbols = 2048;

/// A round tries one candidate for each rule, and this many more. More than that only add noise.
constexpr std::size_t spare_candidates = 64;

/// How much more than the cheapest a parsing may cost, to stay in the lattice and to give
/// candidates.
constexpr Cost lattice_tolerance = 1500;
constexpr Cost candidate_tolerance = 1100;

/// The grammar of the cheapest parsings, of the text and of each word that they come to use.
Grammar cheapest_grammar(TextView text, Symbol first_variable, const Lattice& lattice,
                         const Prices& prices, Candidates& candidates) {
  // Words are met before those they use, so the rules are numbered backwards at the end.
  Grammar grammar{.first_variable = first_variable};
  std::vector<bool> is_used(prices.size());
  std::vector<WordId> words;
  Paths paths;
  for (std::size_t g = 0; g < lattice.size(); ++g) {
    const Graph graph = lattice[g];
    if (graph.word != terminal && !is_used[graph.word]) continue;
    if (graph.word != terminal) words.push_back(graph.word);
    paths.find(graph, [&](std::size_t k) { return prices[graph.edges[k].word]; });
    candidates.collect(graph, paths);
    Text& side = graph.word == terminal ? grammar.start : grammar.rules.emplace_back();
    for (const std::size_t k : paths.cheapest()) {
      const Edge edge = graph.edges[k];
      is_used[edge.word] = true;
      side.push_back(edge.word == terminal ? text[graph.positions[edge.from]]
                                           : grammar.variable(edge.word));
    }
  }
  std::ranges::reverse(words);
  std::ranges::reverse(grammar.rules);
  Text variable_of(prices.size());
  for (std::size_t k = 0; k < words.size(); ++k) variable_of[words[k]] = grammar.variable(k);
  const auto rename = [&](Text& side) {
    for (Symbol& symbol : side) {
      if (grammar.is_variable(symbol)) symbol = variable_of[symbol - first_variable];
    }
  };
  std::ranges::for_each(grammar.rules, rename);
  rename(grammar.start);
  return grammar;
}

}  // namespace

void reparse(TextView text, const Substrings& substrings, Draft& draft, Random& random) {
  // Rounds that are stuck look at dearer parsings, and every second one goes without some word. A
  // rule can hide a better word that overlaps all its uses, as baa hides aab in aabaabaaab.
  const bool is_stuck = draft.rounds_without_gain >= 2;
  const Cost further = is_stuck ? 2 * one_symbol : 0;
  std::vector<Word> words = words_of(draft.grammar);
  if (is_stuck && draft.rounds_without_gain % 2 == 0 && !words.empty()) {
    words[random.below(words.size())] = words.back();
    words.pop_back();
  }
  words.insert(words.end(), draft.candidates.begin(), draft.candidates.end());

  const Dictionary dictionary(substrings, words);
  const Prices first = prices_by_uses(dictionary, random);
  const Lattice lattice(dictionary, first,
                        pieces_of(draft.grammar, piece_symbols + random.below(piece_symbols)),
                        lattice_tolerance + further);
  const Prices prices = negotiate(lattice, first, random);

  Candidates candidates(substrings, candidate_tolerance + further);
  draft.grammar =
      prune(cheapest_grammar(text, draft.grammar.first_variable, lattice, prices, candidates));
  draft.candidates = candidates.best(draft.grammar.rules.size() + spare_candidates);
  draft.work += lattice.edges_tried() + sweeps * lattice.edge_count();
}

}  // namespace mrrepair::detail::reparsing
