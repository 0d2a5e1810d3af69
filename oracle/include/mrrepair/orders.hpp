// Tie orders: how the most frequent maximal repeats overlap, and every run on a text.
#pragma once

#include <memory>

#include "mrrepair/oracle.hpp"

namespace mrrepair::oracle {

/// Vertex i is `repeats[i]`. An edge i → j says that some occurrence of repeat i ends on the symbol
/// where some occurrence of repeat j begins.
class OverlapGraph {
 public:
  explicit OverlapGraph(std::vector<Occurrences> repeats);

  [[nodiscard]] const std::vector<Occurrences>& repeats() const { return repeats_; }
  [[nodiscard]] const std::vector<std::pair<std::size_t, std::size_t>>& edges() const {
    return edges_;
  }

  /// Whether some repeat overlaps itself.
  [[nodiscard]] bool has_loop() const;

  /// With directions ignored; i → j together with j → i is a cycle.
  [[nodiscard]] bool is_forest() const;

  /// One order of the repeats for each way to rank those that overlap each other. Nothing if more
  /// than 12 pairs of repeats overlap.
  [[nodiscard]] std::optional<std::vector<std::vector<std::size_t>>> mr_orders() const;

  [[nodiscard]] std::string dot(const Notation& notation) const;

 private:
  std::vector<Occurrences> repeats_;
  std::vector<std::pair<std::size_t, std::size_t>> edges_;
};

inline constexpr std::size_t default_state_budget = 200000;

/// Every run of an algorithm on a text, as a graph. Its states are the working texts, merged up to
/// renaming, and its edges are steps. The tie policy of the options plays no part.
class RunGraph {
 public:
  /// Gives up beyond `state_budget` states. A state counts once more for each 256 symbols.
  RunGraph(TextView text, const Options& options, std::size_t state_budget = default_state_budget);

  /// False if the budget ran out. Then only `state_count` may be asked; the rest throw Error.
  [[nodiscard]] bool complete() const;
  [[nodiscard]] std::size_t state_count() const;

  /// The sizes that runs reach, ascending, without terminal rules.
  [[nodiscard]] const std::vector<std::size_t>& sizes() const;

  /// The greatest difference of two sizes. For RePair, this is the paper's GSDRP.
  [[nodiscard]] std::size_t greatest_difference() const { return sizes().back() - sizes().front(); }

  /// The number of runs in decimal digits, since it can pass 2⁶⁴.
  [[nodiscard]] std::string run_count() const;

  [[nodiscard]] Grammar smallest() const { return run_of_size(sizes().front()); }
  [[nodiscard]] Grammar largest() const { return run_of_size(sizes().back()); }

  /// The working texts at which some run begins a phase, one of each up to renaming.
  [[nodiscard]] std::vector<Text> phase_starts() const;

  [[nodiscard]] std::string dot(const Notation& notation) const;

 private:
  struct Data;
  [[nodiscard]] const Data& whole() const;
  [[nodiscard]] Grammar run_of_size(std::size_t size) const;

  std::shared_ptr<const Data> data_;
};

}  // namespace mrrepair::oracle
