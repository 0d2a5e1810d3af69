// One round of re-parsing.
#pragma once

#include "dictionary.hpp"
#include "mrrepair/grammar.hpp"
#include "mrrepair/random.hpp"

namespace mrrepair::detail::reparsing {

/// What one round hands to the next.
struct Draft {
  Grammar grammar;  ///< Each rule is used, and uses only earlier ones.
  std::vector<Word> candidates;
  std::uint64_t work = 0;  ///< The edges that all rounds so far have visited.
  unsigned rounds_without_gain = 0;
};

/// Chooses among the words of the rules and the candidates, parses the text and those words anew,
/// prunes the rules, and finds new candidates. The grammar may grow.
void reparse(TextView text, const Substrings& substrings, Draft& draft, Random& random);

}  // namespace mrrepair::detail::reparsing
