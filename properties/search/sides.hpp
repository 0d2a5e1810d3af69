// One side of an objective such as "mr-repair:ties=worst/smallest".
#pragma once

#include "mrrepair/search.hpp"

namespace mrrepair::detail {

/// NAME or NAME:KEY=VALUE,KEY=VALUE, whose settings replace those of the context.
Objective parse_side(std::string_view side, const ObjectiveContext& context);

/// Whether `parse_side` knows the name with which the side begins.
bool is_side(std::string_view side);

}  // namespace mrrepair::detail
