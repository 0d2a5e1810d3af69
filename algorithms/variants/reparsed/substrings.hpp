// Tells which substrings of one text are equal, or prefixes of each other, from its suffix array.
#pragma once

#include "mrrepair/text.hpp"

namespace mrrepair::detail::reparsing {

/// An occurrence of a substring.
struct Span {
  std::uint32_t start = 0;
  std::uint32_t length = 0;
};

/// The rank of a suffix is its place in sorted order, so the suffixes that begin with a substring
/// have a range of ranks. Two substrings are equal if their lengths and their first ranks are.
/// It holds a little over 8 bytes for each symbol.
class Substrings {
 public:
  explicit Substrings(TextView text);

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(ranks_.size()); }
  [[nodiscard]] std::uint32_t rank(std::uint32_t start) const { return ranks_[start]; }

  /// The first rank of the range, and the one after its last. The span must not be empty.
  /// Time O(log frequency).
  [[nodiscard]] std::uint32_t first_rank(Span span) const;
  [[nodiscard]] std::uint32_t end_rank(Span span) const;

  /// The length of the longest substring that begins here and also elsewhere.
  [[nodiscard]] std::uint32_t longest_repeat(std::uint32_t start) const;

  /// Makes a later question about this start faster.
  void prefetch(std::uint32_t start) const { __builtin_prefetch(&levels_[0][ranks_[start]]); }

 private:
  std::vector<std::uint32_t> ranks_;
  /// Level 0 is the LCP array with a final 0. Each further level has the minima of its blocks.
  std::vector<std::vector<std::uint32_t>> levels_;
};

}  // namespace mrrepair::detail::reparsing
