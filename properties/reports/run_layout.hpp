// A run as the paper's figures lay it out: a row for each step, a column for each input symbol.
#pragma once

#include "mrrepair/grammar.hpp"
#include "mrrepair/options.hpp"

namespace mrrepair::detail {

struct LayoutCell {
  std::string label;
  std::size_t begin = 0;  ///< The first column.
  std::size_t span = 1;
  bool is_new = false;    ///< This row's step made it.
  bool is_taken = false;  ///< The next row's step replaces it.
};

struct LayoutRow {
  std::string rule;           ///< "v1 → ab", or empty for the input.
  std::size_t frequency = 0;  ///< Of the rule's right side in the row above.
  std::vector<LayoutCell> cells;
};

/// The input, then the working text after each step. Requires a well-formed grammar.
std::vector<LayoutRow> lay_out(const Grammar& run, Counting counting);

/// "size 10 = rules 4 + start 6".
std::string size_sum(const Grammar& run);

}  // namespace mrrepair::detail
