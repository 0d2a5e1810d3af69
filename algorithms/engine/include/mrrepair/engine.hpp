// The fast engine for RePair, Naïve-MR-RePair and MR-RePair.
#pragma once

#include "mrrepair/grammar.hpp"
#include "mrrepair/options.hpp"

namespace mrrepair {

/// What a run saw and used. All figures are counted, not timed.
struct Statistics {
  /// Cells, positions, table slots and queue entries touched. A vector operation counts as one.
  std::uint64_t operations = 0;
  /// The most memory held at once, with the working text and the finished grammar.
  std::size_t peak_bytes = 0;
  /// The frequency at each step.
  std::vector<std::uint32_t> frequencies;
};

/// Runs `options.algorithm` on the text. Expected time O(n) with the tie policies `oldest` and
/// `newest`, and O(n log n) at worst with the others. Fills in `statistics`, if given.
Grammar build_grammar(TextView text, const Options& options = {}, Statistics* statistics = nullptr);

/// The same for a text of bytes. Move a long string in: it becomes the working text.
Grammar build_grammar_from_bytes(std::string bytes, const Options& options = {},
                                 Statistics* statistics = nullptr);

}  // namespace mrrepair
