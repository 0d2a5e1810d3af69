// Every run, one by one, and the RePair runs that shadow an MR-RePair run.
#pragma once

#include "mrrepair/claim.hpp"

namespace mrrepair::detail {

/// Longer texts have too many runs to list.
inline constexpr std::size_t listable_length = 400;

/// Every finished run under overlapping counts, with either trim side at each step. Nothing if that
/// takes more than `budget` steps. The steps taken are subtracted from it.
std::optional<std::vector<Grammar>> every_run(TextView text, Algorithm algorithm,
                                              std::size_t& budget);

/// A shadow builds the rules of an MR-RePair run in the same order, pair by pair.
using ShadowCheck = Outcome (*)(const Grammar& run, const std::vector<Grammar>& shadows);

/// Checks the engine's MR-RePair run with three of its shadows, and then every run with every
/// bracketing of its rules. If those are too many, the outcome is marked as sampled. A shadow that
/// is no RePair run is a failure.
Outcome for_all_shadowed_runs(const Text& text, const Context& context, ShadowCheck check);

/// The graph of all runs under the context's counting mode and trim side.
oracle::RunGraph all_runs(const Text& text, Algorithm algorithm, const Context& context);

Outcome too_many_runs();

/// Whether every phase of every run has just one most frequent maximal repeat.
bool has_one_mr_order(const oracle::RunGraph& repair_runs, const Context& context);

/// The grammar with its variables numbered in order of first use, so that grammars that differ
/// only in the order of their rules become equal.
Grammar renumbered(const Grammar& grammar);

}  // namespace mrrepair::detail
