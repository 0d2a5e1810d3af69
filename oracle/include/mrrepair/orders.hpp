// How the most frequent maximal repeats overlap, and every run on a text.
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
  /// than 12 pairs of repeats overlap. A run need not keep to any ranking: `RunGraph::phases` has
  /// the MR-orders that runs take.
  [[nodiscard]] std::optional<std::vector<std::vector<std::size_t>>> mr_orders() const;

  [[nodiscard]] std::string dot(const Notation& notation) const;

 private:
  std::vector<Occurrences> repeats_;
  std::vector<std::pair<std::size_t, std::size_t>> edges_;
};

/// A budget counts the working texts that are read or built, each once more for every 8 symbols. So
/// it bounds time and memory alike. A claim gets this much for each text.
inline constexpr std::size_t default_state_budget = 200000;

/// The budget for a question about one text.
inline constexpr std::size_t single_text_budget = 10 * default_state_budget;

/// A budget ran out. In a claim's check, this leaves the text undecided.
class OverBudget : public Error {
 public:
  using Error::Error;
};

/// One of the ways in which a phase can cut its text into pieces, the stretches that its last
/// symbols stand for. Runs whose phases all cut alike have the same MR-order.
struct MrOrder {
  std::vector<std::size_t> piece_lengths;
  /// The phase's repeats, each before those from which it takes a symbol. Where repeats take from
  /// each other in a circle, the leftmost is listed first.
  std::vector<std::size_t> ranking;
};

/// A working text at which some run begins a phase.
struct PhaseStart {
  Text text;
  std::size_t frequency = 0;
  OverlapGraph overlaps;  ///< Of its most frequent maximal repeats.
  std::vector<MrOrder> mr_orders;
};

/// Every run of an algorithm on a text, under the counting mode, trim side and placement of the
/// options. Their tie policy plays no part.
class RunGraph {
 public:
  RunGraph(TextView text, const Options& options, std::size_t state_budget = single_text_budget);

  /// False if the budget ran out. Then only `state_count` may be asked; the rest throw OverBudget.
  [[nodiscard]] bool complete() const;

  /// The text, and the working texts that steps were tried for. Symmetric choices count once.
  [[nodiscard]] std::size_t state_count() const;

  /// The sizes that runs reach, ascending, without terminal rules.
  [[nodiscard]] const std::vector<std::size_t>& sizes() const;

  /// The greatest difference of two sizes. For RePair, this is the paper's GSDRP.
  [[nodiscard]] std::size_t greatest_difference() const { return sizes().back() - sizes().front(); }

  [[nodiscard]] Grammar smallest() const;
  [[nodiscard]] Grammar largest() const;

  // Each of the following has the budget anew. They can need more of it than the sizes do, and
  // then throw OverBudget.

  /// The number of runs in decimal digits, since it can pass 2⁶⁴.
  [[nodiscard]] std::string run_count() const;

  /// The working texts at which some run begins a phase, one of each up to renaming, longest first.
  [[nodiscard]] std::vector<Text> phase_starts() const;

  /// The first `most` of those, with the ways in which their phases end.
  [[nodiscard]] std::vector<PhaseStart> phases(std::size_t most) const;

  /// Each working text up to renaming, and each step, for Graphviz.
  [[nodiscard]] std::string dot(const Notation& notation) const;

 private:
  struct Data;
  [[nodiscard]] const Data& whole() const;

  std::shared_ptr<const Data> data_;
};

}  // namespace mrrepair::oracle
