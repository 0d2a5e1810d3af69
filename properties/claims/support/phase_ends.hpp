// The first phase of a run, in the two ways that Theorem 1 compares.
#pragma once

#include <map>

#include "mrrepair/claim.hpp"

namespace mrrepair::detail {

/// A run within its first phase. It knows which symbols of the input it has not touched yet.
class PhaseRun {
 public:
  explicit PhaseRun(TextView text);

  [[nodiscard]] const Grammar& run() const { return run_; }

  /// Replaces the repeat at once, less an end that some occurrence has lost to another repeat.
  [[nodiscard]] PhaseRun after_repeat(const oracle::Occurrences& repeat) const;

  /// Every way for RePair to go on, for as long as a pair of the repeat's frequency lies within the
  /// repeat's occurrences.
  [[nodiscard]] std::optional<std::vector<PhaseRun>> after_pairs_in(
      const oracle::Occurrences& repeat, std::size_t& budget) const;

 private:
  [[nodiscard]] PhaseRun after(TextView word) const;

  Grammar run_;
  oracle::Positions origins_;  // Where each symbol begins in the input, and then the input's end.
};

/// Runs that have finished the phase, by their working text up to renaming.
using PhaseEnds = std::map<Text, Grammar>;

/// The results of replacing the repeats at once, in every order. If given, `visit` sees each
/// replacement with the run before it. Nothing if the budget runs out.
std::optional<PhaseEnds> ends_by_repeats(
    TextView text, const std::vector<oracle::Occurrences>& repeats, std::size_t& budget,
    const std::function<void(const PhaseRun&, const oracle::Occurrences&)>& visit = {});

/// The results of every first phase of RePair.
std::optional<PhaseEnds> ends_by_pairs(TextView text, std::size_t& budget);

/// The text after replacing the repeats at once in the given order. Time O(n).
Text replaced_in_order(TextView text, const std::vector<oracle::Occurrences>& repeats);

}  // namespace mrrepair::detail
