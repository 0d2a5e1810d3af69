// Claims on long texts: the working texts at evenly spread phases of a run.
#pragma once

#include "mrrepair/claim.hpp"

namespace mrrepair::detail {

/// Up to this length, the quadratic oracle follows every step.
inline constexpr std::size_t short_text_length = 400;

/// The steps from `begin` up to, but not including, `end`.
struct Phase {
  std::size_t begin = 0;
  std::size_t end = 0;
};

std::vector<Phase> phases_of(const std::vector<std::uint32_t>& frequencies);

/// At most `count` of the phases, evenly spread, with the first and the last among them.
std::vector<Phase> evenly_spread(const std::vector<Phase>& phases, std::size_t count);

/// Checks a short text itself. On a long one, checks the working text at the start of evenly spread
/// phases of the engine's MR-RePair run.
Outcome at_phase_starts(const Text& text, const Context& context,
                        Outcome (*check)(const Text&, const Context&));

/// `show` for a word of a working text.
std::string in_quotes(TextView word, const Notation& notation = {});

}  // namespace mrrepair::detail
