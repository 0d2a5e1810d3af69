// One side of an objective such as "mr-repair:ties=worst/smallest".
#pragma once

#include "mrrepair/search.hpp"

namespace mrrepair::detail {

/// Which run a side means: that of a tie policy, the smallest or the largest.
enum class Runs { one, best, worst };

/// The smallest or the largest run of the reading. Its compressor may throw OverBudget.
ObjectiveRuns::Side extreme_side(const Options& reading, Runs runs, std::size_t budget);

/// NAME or NAME:KEY=VALUE,KEY=VALUE, whose settings replace those of the context.
Objective parse_side(std::string_view side, const ObjectiveContext& context);

/// Whether `parse_side` knows the name with which the side begins.
bool is_side(std::string_view side);

}  // namespace mrrepair::detail
