// What a round does with whole grammars. In each of them, a rule uses only earlier rules.
#pragma once

#include "dictionary.hpp"
#include "mrrepair/grammar.hpp"

namespace mrrepair::detail::reparsing {

/// Inlines each rule that does not pay, which is when (uses − 1)(length − 1) ≤ 1, and drops unused
/// rules. The grammar does not grow. Time O(size).
Grammar prune(const Grammar& grammar);

/// Gives rules to the repeats within the right-hand sides, by MR-RePair on all of them at once.
/// The seed breaks its ties.
Grammar factor_repeats(const Grammar& grammar, std::uint64_t seed);

/// The words that the rules derive. Each rule must be used.
std::vector<Word> words_of(const Grammar& grammar);

/// Cuts the derived text after every `symbols` symbols of the start rule.
std::vector<Span> pieces_of(const Grammar& grammar, std::size_t symbols);

}  // namespace mrrepair::detail::reparsing
