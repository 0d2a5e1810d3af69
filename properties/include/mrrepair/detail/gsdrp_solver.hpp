// GSDRP on short texts, fast enough for hundreds of millions of them.
#pragma once

#include <optional>

#include "mrrepair/options.hpp"

namespace mrrepair::detail {

inline constexpr std::size_t gsdrp_max_length = 256;

struct GsdrpLimits {
  std::size_t branchings = 20000;  ///< Per text; at most 30,000.
  bool prune = true;               ///< Off in tests, to show that pruning changes no result.
};

/// The greatest size difference of RePair's runs. Nothing if the text is longer than
/// `gsdrp_max_length`, or has too many branchings.
std::optional<int> gsdrp(TextView text, Counting counting, const GsdrpLimits& limits = {});

/// No text of this length that begins with the prefix has a greater GSDRP, under any reading.
std::size_t gsdrp_upper_bound(TextView prefix, std::size_t length);

}  // namespace mrrepair::detail
