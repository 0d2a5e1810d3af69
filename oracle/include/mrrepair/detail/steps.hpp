// What a step of a run is. Everything in the oracle that runs an algorithm asks here.
#pragma once

#include "mrrepair/oracle.hpp"

namespace mrrepair::detail {

/// The maximal repeat that holds the pair, and occurs just as often. It is looked for among the
/// `known` maximal repeats of the text first.
oracle::Occurrences repeat_around(TextView text, const oracle::Occurrences& pair,
                                  const std::vector<oracle::Occurrences>& known = {});

/// `oracle::next_step`, for one who has the text's most frequent pairs, and some of its maximal
/// repeats.
std::optional<oracle::Step> step_among(TextView text, const oracle::TopPairs& top,
                                       const std::vector<oracle::Occurrences>& known,
                                       const Options& options);

/// The words that the options allow for a repeat: itself, or what MR-RePair's trim leaves of it.
std::vector<oracle::Occurrences> trims_of(oracle::Occurrences repeat, const Options& options);

/// The tied words before any trim: the most frequent pairs, or the maximal repeats around them.
oracle::TopPairs tied_words(TextView text, const Options& options);

/// Visits each legal step: any tied word, any allowed trim, any allowed placement. Of each word,
/// the placement from left to right comes first. A step's `starts` are always filled in.
void for_each_legal_step(TextView text, const Options& options,
                         const std::function<void(const oracle::Step&)>& visit);

}  // namespace mrrepair::detail
