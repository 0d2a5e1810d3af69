// The two runs of an objective on a candidate, and the value that they give.
#pragma once

#include "candidate.hpp"
#include "mrrepair/search.hpp"

namespace mrrepair::detail {

/// A value as a fraction, so that every machine compares two of them alike.
struct Score {
  std::int64_t numerator = 0;
  std::int64_t denominator = 1;  ///< Positive.

  [[nodiscard]] double value() const {
    return static_cast<double>(numerator) / static_cast<double>(denominator);
  }
};

/// The first side is steered if it stands for a largest run, and the second if for a smallest. Any
/// run in their place gives a lower bound on the objective. Another side runs its compressor.
class TwoRuns {
 public:
  using Sizes = std::array<std::size_t, 2>;

  /// Refers to the objective, which must have two sides.
  TwoRuns(const Objective& objective, std::size_t alphabet);

  [[nodiscard]] bool is_steered(std::size_t side) const { return steered_[side].has_value(); }

  /// Nothing if a budget ran out.
  std::optional<std::size_t> size(const Candidate& candidate, std::size_t side);

  [[nodiscard]] Score score(const Sizes& sizes, std::size_t length) const;

  /// The text in letters, with its runs and their value. Throws std::logic_error if the audit
  /// rejects a steered run.
  BestText record(const Candidate& candidate);

 private:
  [[nodiscard]] const std::optional<Options>& reading(std::size_t side) const;
  [[nodiscard]] Text letters() const;
  Grammar steered_run(std::size_t side, const Text& text);

  const Objective& objective_;
  std::array<std::optional<SteeredRun>, 2> steered_;
  std::vector<Steered> spelled_;
};

}  // namespace mrrepair::detail
