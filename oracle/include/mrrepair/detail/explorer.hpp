// The one walker of runs. Sizes, phases, shadows and counts are questions put to it.
//
// It takes three kinds of choice as symmetric, and follows each once: the names of symbols, the
// order of steps whose words do not touch, and the bracketing of pairs that always stand side by
// side. The tests hold it against a plain walk of every run.
#pragma once

#include <memory>

#include "mrrepair/orders.hpp"

namespace mrrepair::detail {

/// What all the questions about one text may spend. Throws oracle::OverBudget when it is gone.
class Budget {
 public:
  explicit Budget(std::size_t states) : states_(states), left_(states) {}

  /// Pays for reading or building a text of this length.
  void spend(std::size_t length) {
    const std::size_t cost = 1 + length / 8;
    if (cost > left_) give_up();
    left_ -= cost;
  }

  [[noreturn]] void give_up() const;

 private:
  std::size_t states_;
  std::size_t left_;
};

/// Any largest placement, and either trim at each step.
inline Options widest_reading(Algorithm algorithm, Counting counting = Counting::overlapping) {
  return {.algorithm = algorithm,
          .counting = counting,
          .trim = Trim::either,
          .placement = Placement::any};
}

struct RunSizes {
  std::vector<std::size_t> all;  ///< Ascending, without terminal rules.
  Grammar smallest;
  Grammar largest;
};

/// A phase is given as a grammar of the text at its start. Its rules are the phase's steps, and its
/// start rule is the working text at its end.
class Explorer {
 public:
  Explorer(const Options& reading, Budget& budget);
  Explorer(const Explorer&) = delete;
  Explorer& operator=(const Explorer&) = delete;
  ~Explorer();

  /// Every way through the text's first phase. None if the run is over.
  std::vector<Grammar> first_phases(TextView text);

  /// Visits each working text at which some run begins a phase, with its `first_phases`, until
  /// `visit` says false. Longer texts come first, so each comes after all that lead to it.
  void for_each_phase_start(
      TextView text, const std::function<bool(const Text&, const std::vector<Grammar>&)>& visit);

  /// Every finished run.
  std::vector<Grammar> runs(TextView text);

  RunSizes sizes(TextView text);

  /// In decimal digits. Here symmetric runs do count apart.
  std::string run_count(TextView text);

  [[nodiscard]] std::size_t steps_tried() const;

 private:
  class Walk;
  std::unique_ptr<Walk> walk_;
};

/// For each symbol of the start rule, the length of the piece of text that it derives.
std::vector<std::size_t> piece_lengths(const Grammar& phase);

}  // namespace mrrepair::detail
