// Results, as the classes of mrrepair/_values.py.
#pragma once

#include "mrrepair/report.hpp"
#include "mrrepair/search.hpp"
#include "values.hpp"

namespace mrrepair::python {

using py::literals::operator""_a;

/// The fields of a Finding, from a Report or a SearchResult.
template <class Result>
py::dict finding_of(const Result& result) {
  const Counterexample none;
  const Counterexample& shown = result.counterexample ? *result.counterexample
                                : result.error        ? *result.error
                                                      : none;
  py::list runs;
  for (Exhibit exhibit : shown.exhibits) {
    exhibit.run.kind = SymbolKind::chars;
    runs.append(from_grammar(exhibit.run));
  }
  const bool is_drawn = !runs.empty() && shown.symbols.size() <= longest_drawn;
  return py::dict("description"_a = describe(result), "verdict"_a = name(result.verdict),
                  "scope"_a = result.scope, "cases"_a = result.cases,
                  "nonvacuous"_a = result.nonvacuous,
                  "counterexample"_a = result.counterexample ? str_of(shown.symbols) : py::none(),
                  "explanation"_a = shown.explanation, "runs"_a = runs,
                  "svg"_a = is_drawn ? std::optional(figure_svg(shown.exhibits)) : std::nullopt);
}

inline py::object from_report(const Report& report) {
  return value_type("Report")(
      "id"_a = report.id, "statement"_a = report.statement, "expected"_a = name(report.expected),
      "proof"_a = report.proof.empty() ? std::nullopt : std::optional(report.proof),
      **finding_of(report));
}

inline py::dict by_id(const std::vector<Report>& reports) {
  py::dict all;
  for (const Report& report : reports) all[py::str(report.id)] = from_report(report);
  return all;
}

inline py::object from_search(const SearchResult& result) {
  const py::dict reach("complete"_a = result.complete, "undecided"_a = result.undecided,
                       "exhaustive_length"_a = result.exhaustive_length);
  if (result.is_claim) return value_type("SearchResult")(**finding_of(result), **reach);
  py::list best;
  for (const BestText& each : result.best) {
    py::list runs;
    for (Grammar run : each.runs) {
      run.kind = SymbolKind::chars;
      runs.append(from_grammar(run));
    }
    best.append(value_type("Best")(each.symbols.size(), each.value, str_of(each.symbols),
                                   each.exact, runs));
  }
  return value_type("Maximum")(describe(result), best, result.scope, result.cases, **reach);
}

}  // namespace mrrepair::python
