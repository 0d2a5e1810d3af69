// Results as text, JSON, HTML and pictures.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "mrrepair/report.hpp"
#include "mrrepair/search.hpp"
#include "mrrepair/validate.hpp"

namespace mrrepair::detail {

using Json = nlohmann::ordered_json;

/// The text, what is wrong, the runs step by step if `with_runs`, and the replay command.
std::string explain(const Counterexample& found, bool with_runs);

Json to_json(const std::vector<Report>& reports);

/// The keys `placement`, `counting` and `trim`.
Json reading_json(const std::optional<Options>& reading);

/// One line. Bytes that are no UTF-8 are replaced.
std::string json_line(const Json& json);

}  // namespace mrrepair::detail
