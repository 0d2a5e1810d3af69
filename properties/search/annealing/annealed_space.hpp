// Simulated annealing of a text together with two runs on it.
#pragma once

#include "../../runner/spaces.hpp"

namespace mrrepair::detail {

/// Each unit is one climb from a random text. The space refers to the objective. Throws Error
/// unless that is a difference or a ratio of two runs.
///
/// Saved states count in these units, so a change to a climb needs a new format version.
std::unique_ptr<Space> make_annealed_space(const SearchId& id, const Objective& objective);

}  // namespace mrrepair::detail
