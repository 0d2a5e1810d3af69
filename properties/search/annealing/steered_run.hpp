// Runs on short texts, in which priorities make every choice that the paper leaves open.
#pragma once

#include "mrrepair/grammar.hpp"
#include "mrrepair/options.hpp"

namespace mrrepair::detail {

inline constexpr std::size_t longest_steered_text = 256;

/// A symbol, and the priority of the joint between it and the next symbol.
struct Steered {
  std::uint16_t symbol = 0;
  std::uint8_t priority = 0;
};

/// A step takes the most frequent pair that has the joint of highest priority, and of equal joints
/// the last. Where the reading leaves the trim open, it drops the end whose joint is lower. Where
/// it leaves the placement open, it takes the one whose first joints have the greatest sum.
///
/// Any priorities give a legal run, and they stay with their symbols when the text is edited. So a
/// small edit of the text tends to make a small change in the run.
class SteeredRun {
 public:
  /// The reading's tie policy plays no part. Texts have symbols under `alphabet`, at most 256.
  SteeredRun(Options reading, std::size_t alphabet);

  /// The size of the run, without terminal rules. Time O(n) for each step, and no allocation.
  std::size_t size(std::span<const Steered> text);

  /// The run itself. Its first variable is `alphabet`.
  Grammar grammar(std::span<const Steered> text);

 private:
  std::size_t run(std::span<const Steered> text, std::vector<Text>* rules);
  [[nodiscard]] std::size_t pair_at(std::size_t place) const {
    return text_[place].symbol * symbol_count_ + text_[place + 1].symbol;
  }
  std::optional<std::size_t> choose_pair();
  void find_pair(std::size_t place);
  void extend_to_repeat();
  void trim(std::size_t chosen);
  [[nodiscard]] std::size_t shift_point(std::size_t first, std::size_t end) const;
  void replace(std::uint16_t variable);

  Options reading_;
  std::size_t alphabet_;
  std::size_t symbol_count_;           ///< Terminals, and as many variables as a run can make.
  std::vector<std::uint16_t> counts_;  ///< By pair. All are 0 between steps.
  std::vector<Steered> text_;
  std::vector<std::size_t> starts_;  ///< Of the word of this step, ascending.
  std::size_t word_length_ = 0;
};

}  // namespace mrrepair::detail
