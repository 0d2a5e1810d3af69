// The stage that finishes every run: rounds of steps on an index of positions.
#pragma once

#include "../run.hpp"
#include "cell_text.hpp"

namespace mrrepair::detail {

/// Takes steps until no pair repeats, and returns the start rule. `top_count` is about the count of
/// the top pair, or 0 if that is unknown; it only steers how much the first round indexes.
template <class Cell>
Text run_index_stage(CellText<Cell> text, std::uint32_t top_count, Run& run);

}  // namespace mrrepair::detail
