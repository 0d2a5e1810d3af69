// Results as text, JSON, HTML and pictures.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "mrrepair/report.hpp"
#include "mrrepair/search.hpp"
#include "mrrepair/validate.hpp"

namespace mrrepair::detail {

using Json = nlohmann::ordered_json;

/// Longer texts are not drawn.
inline constexpr std::size_t longest_drawn = 64;

/// Claim, statement, verdict and scope, in one aligned table.
std::string verdict_table(const std::vector<Report>& reports,
                          std::string_view first_heading = "claim");

/// The text, what is wrong, the runs step by step if `with_runs`, and the replay command.
std::string explain(const Counterexample& found, bool with_runs);

/// The table, each counterexample, and a summary. Those that are expected are brief unless
/// `in_full`.
std::string describe(const std::vector<Report>& reports, bool in_full);

/// Runs side by side, as in the paper's figures. It is a whole SVG document.
std::string figure_svg(const std::vector<Exhibit>& exhibits);

/// One self-contained page: the verdicts, each counterexample drawn, and a plot of the greatest
/// GSDRP of each length, which `gsdrp` must give.
std::string html_page(const std::vector<Report>& reports, std::uint64_t seed,
                      const SearchResult& gsdrp);

Json to_json(const std::vector<Report>& reports);
Json to_json(const SearchResult& result);

}  // namespace mrrepair::detail
