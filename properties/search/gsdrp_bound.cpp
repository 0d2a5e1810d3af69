// A step with k replacements makes the size fall by k − 2. Let E be the number of occurrences of
// pairs beyond the first two of each pair, and T the number of symbols x for which the text has
// xxx.
//
// A step removes a pair with k or more occurrences, and only splits or thins out the others, so E
// falls by k − 2 or more. Hence no run saves more than E. A step loses 1 only if it replaces xx
// once, in xxx, which happens at most once for each x. If x is a variable, then the step that made
// it had three replacements, and saved 1. Hence no run loses more than T, and GSDRP ≤ E + T.
//
// The Coq theorem gsdrp_bound proves this, and the step from a prefix to the whole text. For T, the
// code counts the maximal runs of three or more equal symbols, of which there are at least T.
#include <array>

#include "mrrepair/detail/gsdrp_solver.hpp"

namespace mrrepair::detail {

std::size_t gsdrp_upper_bound(TextView prefix, std::size_t length) {
  // Symbols that share a slot only make pairs more frequent, and so the bound greater.
  constexpr Symbol slots = 16;
  std::array<std::uint16_t, slots> once{};  // For each symbol, those that have followed it.
  std::array<std::uint16_t, slots> twice{};
  std::size_t bound = 0;
  for (std::size_t i = 1; i < prefix.size(); ++i) {
    const Symbol left = prefix[i - 1] % slots;
    const auto right = static_cast<std::uint16_t>(1U << prefix[i] % slots);
    bound += (twice[left] & right) != 0 ? 1 : 0;
    twice[left] |= once[left] & right;
    once[left] |= right;
    const bool ends_three = i >= 2 && prefix[i] == prefix[i - 1] && prefix[i] == prefix[i - 2];
    bound += ends_three && (i == 2 || prefix[i] != prefix[i - 3]) ? 1 : 0;
  }
  // Each further symbol adds at most 1 to E, and at most every third one adds to T.
  const std::size_t rest = length - prefix.size();
  return bound + rest + (rest + 2) / 3;
}

}  // namespace mrrepair::detail
