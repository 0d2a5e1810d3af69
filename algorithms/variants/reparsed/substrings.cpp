#include "substrings.hpp"

#include <algorithm>

#include "mrrepair/oracle.hpp"

namespace mrrepair::detail::reparsing {
namespace {

constexpr std::uint32_t block = 16;

}  // namespace

Substrings::Substrings(TextView text) {
  {
    const oracle::Positions suffixes = oracle::suffix_array(text);
    levels_.push_back(oracle::lcp_array(text, suffixes));
    ranks_.resize(text.size());
    for (std::uint32_t rank = 0; rank < size(); ++rank) ranks_[suffixes[rank]] = rank;
  }
  levels_[0].reserve(text.size() + 1);
  levels_[0].push_back(0);
  while (levels_.back().size() > block) {
    const std::vector<std::uint32_t>& below = levels_.back();
    std::vector<std::uint32_t> minima((below.size() + block - 1) / block, UINT32_MAX);
    for (std::size_t i = 0; i < below.size(); ++i) {
      minima[i / block] = std::min(minima[i / block], below[i]);
    }
    levels_.push_back(std::move(minima));
  }
}

// Both searches climb to the nearest block with a shorter common prefix, and then descend into it.
// The zeros at the two ends of level 0 stop them.
std::uint32_t Substrings::first_rank(Span span) const {
  std::uint32_t i = ranks_[span.start];
  std::size_t level = 0;
  for (; levels_[level][i] >= span.length; --i) {
    if (i % block != 0) continue;
    i /= block;
    ++level;
  }
  while (level-- > 0) {
    for (i = i * block + block - 1; levels_[level][i] >= span.length;) --i;
  }
  return i;
}

std::uint32_t Substrings::end_rank(Span span) const {
  std::uint32_t i = ranks_[span.start] + 1;
  std::size_t level = 0;
  for (; levels_[level][i] >= span.length; ++i) {
    if (i % block != block - 1) continue;
    i /= block;
    ++level;
  }
  while (level-- > 0) {
    for (i *= block; levels_[level][i] >= span.length;) ++i;
  }
  return i;
}

std::uint32_t Substrings::longest_repeat(std::uint32_t start) const {
  return std::max(levels_[0][ranks_[start]], levels_[0][ranks_[start] + 1]);
}

}  // namespace mrrepair::detail::reparsing
