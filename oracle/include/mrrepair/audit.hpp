// Whether a grammar is a run of an algorithm, under some tie order.
#pragma once

#include "mrrepair/grammar.hpp"
#include "mrrepair/options.hpp"

namespace mrrepair::oracle {

enum class Fault {
  none,
  wrong_text,         ///< The grammar derives another text.
  not_most_frequent,  ///< A step took a word that is not most frequent, or that does not repeat.
  wrong_word,         ///< A step took something else than the pair, or the (trimmed) repeat.
  occurrences_left,   ///< A step replaced fewer occurrences than it could.
  early_stop,         ///< A pair repeats in the start rule.
};

struct Audit {
  Fault fault = Fault::none;
  /// The first illegal step, from 1. The start rule is the step after the last rule.
  std::size_t step = 0;
  std::string reason;
  /// The frequency at each legal step.
  std::vector<std::uint32_t> frequencies;

  [[nodiscard]] bool legal() const { return fault == Fault::none; }
};

/// Replays the grammar on the text, with plain counting. It accepts any tie order, either trim side
/// at each step, and any largest placement of overlapping occurrences. Time O(n log n) expected.
/// Throws Error if the grammar is malformed.
Audit audit(TextView text, const Grammar& grammar, Algorithm algorithm,
            Counting counting = Counting::overlapping);

}  // namespace mrrepair::oracle
