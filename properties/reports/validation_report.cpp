// A validation for a terminal, and as JSON. Keys are added, and never renamed or removed.
#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/reports.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/validate.hpp"

namespace mrrepair {
namespace {

using detail::grouped;
using detail::Json;
using detail::name;
using detail::Table;

std::string shown(const Text& text) {
  return show(text, {.kind = detail::natural_kind(text), .limit = 256});
}

std::string table_of(const std::vector<Report>& checks) {
  Table table{"lllrl", {{"check", "statement", "verdict", "non-vacuous", "scope"}}};
  for (const Report& check : checks) {
    table.rows.push_back({check.id, check.statement, std::string(name(check.verdict)),
                          grouped(check.nonvacuous), check.scope});
  }
  return table.text();
}

Json tally_json(const Tally& tally) {
  return {{"count", tally.count}, {"shortest", tally.shortest ? Json(*tally.shortest) : Json()}};
}

}  // namespace

std::string describe(const Validation& validation) {
  std::string text = table_of(validation.checks);
  for (const Report& report : validation.checks) {
    if (report.counterexample)
      text += fmt::format("\n{}: {}", report.id, detail::explain(*report.counterexample, true));
  }
  const std::string_view verdict = validation.passed() ? "Passed." : "Failed.";
  const auto is_empty = [](const SizeComparison& sizes) {
    return sizes.wins.count + sizes.ties.count + sizes.losses.count == 0;
  };
  if (std::ranges::all_of(validation.comparisons, is_empty))
    return fmt::format("{}\n{} There is no right grammar to compare.\n", text, verdict);

  Table bounds{"lll", {{"the paper's bounds (not required)", "verdict", "counterexample"}}};
  for (const Report& bound : validation.bounds) {
    const auto& found = bound.counterexample;
    bounds.rows.push_back({bound.statement, std::string(name(bound.verdict)),
                           found ? shown(found->symbols) + ": " + found->explanation : ""});
  }
  Table sizes{"llrl", {{"size against", "result", "texts", "shortest"}}};
  for (const SizeComparison& comparison : validation.comparisons) {
    for (const auto& [result, tally] : {std::pair("wins", comparison.wins),
                                        {"ties", comparison.ties},
                                        {"losses", comparison.losses}}) {
      sizes.rows.push_back({comparison.against, result, grouped(tally.count),
                            tally.shortest ? shown(*tally.shortest) : ""});
    }
  }
  return fmt::format("{}\n{}\n{}\n\n{}", text, bounds.text(), verdict, sizes.text());
}

std::string to_json(const Validation& validation) {
  Json json{{"seed", validation.seed},
            {"passed", validation.passed()},
            {"claims", detail::to_json(validation.checks)},
            {"bounds", detail::to_json(validation.bounds)}};
  for (const SizeComparison& comparison : validation.comparisons) {
    json["comparisons"].push_back({{"against", comparison.against},
                                   {"wins", tally_json(comparison.wins)},
                                   {"ties", tally_json(comparison.ties)},
                                   {"losses", tally_json(comparison.losses)}});
  }
  return json.dump(-1, ' ', true, Json::error_handler_t::replace) + '\n';
}

}  // namespace mrrepair
