// What a step of a run is. Everything in the oracle that runs an algorithm asks here.
#pragma once

#include "mrrepair/oracle.hpp"

namespace mrrepair::detail {

/// The maximal repeat that holds the pair, and occurs just as often.
oracle::Occurrences repeat_around(TextView text, const oracle::Occurrences& pair);

/// The words that the options allow for a repeat: itself, or what MR-RePair's trim leaves of it.
std::vector<oracle::Occurrences> trims_of(oracle::Occurrences repeat, const Options& options);

/// The tied words before any trim: the most frequent pairs, or the maximal repeats around them.
oracle::TopPairs tied_words(TextView text, const Options& options);

/// Visits each legal step: any tied word, any allowed trim, any allowed placement. Of each word,
/// the placement from left to right comes first. A step's `starts` are always filled in.
void for_each_legal_step(TextView text, const Options& options,
                         const std::function<void(const oracle::Step&)>& visit);

}  // namespace mrrepair::detail
