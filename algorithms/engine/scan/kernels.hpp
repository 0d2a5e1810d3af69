// The vector loops of the scanning stage, compiled once for each instruction set.
#pragma once

#include <array>

#include "mrrepair/detail/tuning.hpp"

namespace mrrepair::detail {

/// A byte that stands for a symbol while the text is scanned.
using Code = std::uint8_t;

inline constexpr std::size_t code_count = 256;
inline constexpr std::size_t max_pattern_length = 16;

/// A word to find, and the code that replaces it.
struct Pattern {
  std::array<Code, max_pattern_length> codes{};
  std::size_t length = 0;
  Code variable = 0;

  [[nodiscard]] std::size_t size() const { return length; }
  [[nodiscard]] Code front() const { return codes[0]; }
  [[nodiscard]] Code back() const { return codes[length - 1]; }
};

/// The count of the pair (a, b) is at `pair_slot(a, b)`.
using PairTable = std::span<std::uint32_t, code_count * code_count>;
constexpr std::size_t pair_slot(Code left, Code right) { return left * code_count + right; }

struct Occurrences {
  std::size_t all = 0;
  std::size_t disjoint = 0;  ///< Taken from left to right. Valid if overlaps are of one symbol.
};

/// No kernel reads or writes outside the text it is given.
struct Kernels {
  /// Adds every pair of the text to the table.
  void (*count_pairs)(std::span<const Code> text, PairTable table);

  Occurrences (*count)(std::span<const Code> text, const Pattern& pattern);

  /// Replaces the patterns in place, from left to right, and returns the new length. Adds each pair
  /// that holds a new variable to the table. The patterns are pairs that cannot overlap, or one
  /// word that may overlap itself by a symbol.
  std::size_t (*replace)(std::span<Code> text, std::span<const Pattern> patterns, PairTable table);
};

const Kernels& kernels_for(InstructionSet instructions);

}  // namespace mrrepair::detail
