// The working text of the scanning stage, with the counts of all its pairs.
#pragma once

#include "../run.hpp"
#include "kernels.hpp"

namespace mrrepair::detail {

/// The text is two halves, each of which shrinks in place, so two threads can work on it. Before
/// each pass the seam between them is moved to where no occurrence crosses it.
///
/// Invariant: `count(a, b)` is the number of occurrences of ab, overlapping ones included.
class ByteText {
 public:
  ByteText(std::span<Code> codes, Run& run);

  [[nodiscard]] const std::array<std::span<Code>, 2>& halves() const { return halves_; }
  [[nodiscard]] std::size_t length() const { return halves_[0].size() + halves_[1].size(); }
  [[nodiscard]] std::uint32_t count(Code left, Code right) const {
    return counts_[pair_slot(left, right)];
  }

  /// Whether the code is in the text that was given.
  [[nodiscard]] bool occurs_at_first(Code code) const { return occurs_at_first_[code]; }

  Occurrences occurrences(const Pattern& pattern);

  /// Whether `longer`, which is `pattern` and one more code, occurs as often as `pattern` does.
  bool is_as_frequent(const Pattern& longer, const Pattern& pattern, std::size_t frequency);

  /// Replaces the patterns, which are as `Kernels::replace` requires, by codes not used before.
  void replace(std::span<const Pattern> patterns);

 private:
  void move_seam_out_of(std::span<const Pattern> patterns);
  void move_counts_to_new_pairs(std::span<const Pattern> patterns);
  PairTable fresh(std::size_t half) {
    return PairTable(&fresh_[half * PairTable::extent], PairTable::extent);
  }

  Run& run_;
  const Kernels& kernels_;
  std::array<std::span<Code>, 2> halves_;
  Array<std::uint32_t> counts_;
  Array<std::uint32_t> fresh_;  // A table for the new pairs of each half. Zero between passes.
  std::array<bool, code_count> occurs_at_first_{};
};

}  // namespace mrrepair::detail
