// A shadow of an MR-RePair run builds the same rules in the same order, pair by pair.
#pragma once

#include "runs.hpp"

namespace mrrepair::detail {

enum class Bracketing { leftwards, rightwards, balanced };

/// Writes the shadow down, without asking whether it is a RePair run.
Grammar shadow_of(const Grammar& run, Bracketing bracketing);

using ShadowCheck = Outcome (*)(const Grammar& run, const std::vector<Grammar>& shadows);

/// Checks the engine's MR-RePair run and, on a short text, every run under the widest reading, each
/// with its shadows. A shadow that is no RePair run is a failure.
Outcome for_all_shadowed_runs(const Text& text, const Context& context, ShadowCheck check);

}  // namespace mrrepair::detail
