// What grammars are held against: a smallest grammar, and the usual measures of repetitiveness.
#pragma once

#include <atomic>

#include "mrrepair/grammar.hpp"

namespace mrrepair::oracle {

/// What the search for a smallest grammar has established. Sizes leave out terminal rules.
struct Smallest {
  Grammar grammar;              ///< The smallest that was found.
  std::size_t lower_bound = 0;  ///< No grammar of the text is smaller than this.

  /// Whether `grammar` is a smallest grammar. If not, the budget ran out.
  [[nodiscard]] bool exact() const { return size_without_terminals(grammar) == lower_bound; }
};

/// A few seconds of work.
inline constexpr std::uint64_t default_smallest_budget = 1'000'000'000;

/// A longer text is not searched: its bounds are z and its length. The search holds O(n²) numbers.
inline constexpr std::size_t longest_for_smallest = 2000;

/// A grammar with the least total length of right-hand sides, by branch and bound, in exponential
/// time. It gives up when it has looked at `budget` occurrences of words, or `stop` turns true.
Smallest smallest_grammar(TextView text, std::uint64_t budget = default_smallest_budget,
                          const std::atomic<bool>* stop = nullptr);

/// The lengths of the greedy LZ77 factors. Each is the longest prefix of the rest that also begins
/// earlier, where the two may overlap, or else one symbol. Time O(n) after the suffix sort.
std::vector<std::size_t> lz77_factor_lengths(TextView text);

/// z, the number of those factors. No grammar of the text is smaller.
std::size_t lz77_factor_count(TextView text);

/// r, the number of runs in the Burrows-Wheeler transform of the text with an end marker, which
/// sorts first and is itself a run. Unlike the other measures, it depends on the order of symbols.
std::size_t bwt_runs(TextView text);

/// δ, the greatest d(k)/k, where d(k) counts the distinct substrings of length k. 0 if n = 0.
double substring_complexity(TextView text);

enum class Edit { any, substitution, insertion, deletion };

/// The distinct texts one edit away, in alphabetical order. An edit writes a symbol of `alphabet`;
/// if that is empty, a symbol of the text or a new one, the first from 'a' on. Space O(σn²).
std::vector<Text> neighbours(TextView text, Edit edit = Edit::any, TextView alphabet = {});

}  // namespace mrrepair::oracle
