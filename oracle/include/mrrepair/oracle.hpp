// The reference side: maximal repeats from a suffix array, and the paper's compressors as they are
// defined. It shares value types with the engine, and no logic.
#pragma once

#include <optional>

#include "mrrepair/grammar.hpp"
#include "mrrepair/options.hpp"

namespace mrrepair::oracle {

using Positions = std::vector<std::uint32_t>;

/// The starts of the suffixes, in their order. It uses divsufsort, except up to `sort_directly`
/// symbols, where the set-up of divsufsort would cost more than a plain sort.
Positions suffix_array(TextView text, std::size_t sort_directly = 200);

/// Entry i is the length of the common prefix of suffixes i − 1 and i; entry 0 is 0. Time O(n).
Positions lcp_array(TextView text, const Positions& suffixes);

/// A maximal repeat has length and frequency 2 or more, and each extension of it is rarer.
struct Repeat {
  std::uint32_t position = 0;  ///< Of its leftmost occurrence, from 0.
  std::uint32_t length = 0;
  std::uint32_t frequency = 0;

  friend auto operator<=>(const Repeat&, const Repeat&) = default;
};

/// Visits each maximal repeat with its occurrences, in no order. Time O(n) after the suffix sort.
void for_each_maximal_repeat(
    TextView text, const std::function<void(const Repeat&, std::span<const std::uint32_t>)>& visit);

/// The first `top` maximal repeats, by falling frequency, then falling length, then position.
std::vector<Repeat> maximal_repeats(TextView text,
                                    std::size_t top = std::numeric_limits<std::size_t>::max());

/// A word and where it begins in a text, ascending.
struct Occurrences {
  Text word;
  Positions starts;
};

/// The most frequent maximal repeats, by leftmost occurrence.
std::vector<Occurrences> most_frequent_repeats(TextView text);

struct TopPairs {
  std::size_t frequency = 0;       ///< 0 if no pair has frequency 2 or more.
  std::vector<Occurrences> pairs;  ///< Oldest first.
};

/// The most frequent pairs, by plain counting.
TopPairs most_frequent_pairs(TextView text, Counting counting = Counting::overlapping);

/// What one step replaces.
struct Step {
  Text word;
  std::size_t frequency = 0;
  /// Where the word is replaced, ascending. Empty means from left to right.
  Positions starts;

  friend bool operator==(const Step&, const Step&) = default;
};

/// Each step that the options allow on the text: any tied word, with each allowed trim and
/// placement. None if the run is over. With `Placement::any` there can be exponentially many.
std::vector<Step> legal_steps(TextView text, const Options& options);

/// The step that the tie policy picks.
std::optional<Step> next_step(TextView text, const Options& options);

/// The text with `variable` in place of each occurrence of `word`, from left to right.
Text replace(TextView text, TextView word, Symbol variable);

/// The unfinished grammar, whose start rule is the working text, after one more step.
Grammar after_step(Grammar run, TextView word);

/// The same, with the step's own placement.
Grammar take_step(Grammar run, const Step& step);

/// The run before its first step.
Grammar start_run(TextView text);

/// The grammar by the definition. Each step reads the whole text, so the time is quadratic.
Grammar build_grammar(TextView text, const Options& options = {});

}  // namespace mrrepair::oracle
