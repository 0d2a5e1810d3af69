// Runs, from the engine and from the explorer, as the claims ask for them.
#pragma once

#include "mrrepair/claim.hpp"
#include "mrrepair/detail/explorer.hpp"

namespace mrrepair::detail {

/// Up to this length, a claim about every run follows every run. A longer text has far too many,
/// so the plan for it is a sample: the runs of the engine.
inline constexpr std::size_t longest_explored = 400;

/// A pass that rests on the named sample of runs.
inline Outcome passed_on(std::string sample) {
  return {.explanation = std::move(sample), .sampled = true};
}

inline Outcome nothing_repeats() { return Outcome::vacuous("nothing repeats"); }

bool has_repeated_pair(TextView text);

/// The algorithm under the context's counting mode, trim side and placement.
Options reading_of(const Context& context, Algorithm algorithm);

/// The options for a run of the engine under overlapping counts, with the context's other choices.
Options engine_options(const Context& context, Algorithm algorithm);

/// The engine's run. Throws Refutation unless the audit accepts it.
Grammar legal_run(const Text& text, const Options& options, const Context& context);

/// The legal run that takes a preferred pair whenever one is among the most frequent.
Grammar run_preferring(const Text& text, Algorithm algorithm, const Context& context,
                       const std::function<bool(Pair)>& is_preferred);

/// Whether each phase of each RePair run begins with just one most frequent maximal repeat.
bool has_one_repeat_at_a_time(const Text& text, Explorer& repair, const Context& context);

/// The grammar with its variables numbered in order of first use, so that grammars that differ
/// only in the order of their rules become equal.
Grammar renumbered(const Grammar& grammar);

/// `show` for a word of a working text.
std::string in_quotes(TextView word, const Notation& notation = {});

}  // namespace mrrepair::detail
