// Claims on long texts: the working texts at evenly spread phases of a run.
#pragma once

#include "runs.hpp"

namespace mrrepair::detail {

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

/// Gets a working text, and a phase that begins there, in the explorer's form.
using PhaseCheck = std::function<Outcome(const Text& start, const Grammar& phase)>;

/// Checks the phases of the engine's run: all on a short text, and evenly spread ones on a long
/// text. A pass says which.
Outcome on_the_engines_phases(const Text& text, Algorithm algorithm, const Context& context,
                              const PhaseCheck& check);

/// Checks each working text at which some run of the explorer begins a phase, with its phases.
Outcome on_every_phase_start(
    const Text& text, Explorer& explorer,
    const std::function<Outcome(const Text& start, const std::vector<Grammar>& phases)>& check);

/// Where the pieces with one symbol begin in the phase's text, and the word that they spell.
std::vector<oracle::Occurrences> words_of(const Text& start, const Grammar& phase);

}  // namespace mrrepair::detail
