// The texts on which a compressor is validated.
#pragma once

#include "suite.hpp"

namespace mrrepair::detail {

struct Case {
  Text text;
  std::size_t runs = 1;  ///< More than one run checks that the grammar stays the same.
};

/// The lengths up to which all texts, and all texts over two symbols, were tried.
struct Reach {
  std::size_t all = 0;
  std::size_t two_symbols = 0;
};

/// For the first `done` of the plan's short texts.
Reach reach_of(const ValidationPlan& plan, std::uint64_t done);

/// Texts of one kind. They come in batches, so any number of them fits in memory.
struct Supply {
  std::string noun;  ///< For one text.
  std::uint64_t total = 0;
  double seconds = 0;  ///< The supply ends when the compressor has used this much.
  std::function<std::vector<Case>()> next_batch;  ///< Empty at the end.
  bool is_short_texts = false;
};

/// Short texts, random texts and hard inputs; or the plan's own inputs. Within a supply, no text is
/// much more than twice as long as one of its kind before it.
std::vector<Supply> supplies(const Candidate& candidate, const ValidationPlan& plan);

/// The plan's `seconds`, or their default.
double allowance(const Candidate& candidate, const ValidationPlan& plan);

}  // namespace mrrepair::detail
