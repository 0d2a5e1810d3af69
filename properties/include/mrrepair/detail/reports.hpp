// Results as text, JSON, HTML and pictures.
#pragma once

#include "mrrepair/report.hpp"
#include "mrrepair/search.hpp"
#include "mrrepair/validate.hpp"

namespace mrrepair::detail {

/// The text, what is wrong, the runs step by step if `with_runs`, and the replay command.
std::string explain(const Counterexample& found, bool with_runs);

}  // namespace mrrepair::detail
