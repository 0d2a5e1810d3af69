// The result of a search, for a terminal.
#include <algorithm>
#include <cmath>

#include "mrrepair/detail/reports.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/detail/verdict.hpp"

namespace mrrepair {
namespace {

using detail::wrapped;

std::string extent(const SearchResult& result) {
  return fmt::format("{} search of {}", name(result.strategy), counted(result.cases, "text"));
}

std::string describe_claim(const SearchResult& result) {
  std::string text =
      wrapped(fmt::format("{}: {}, by {}, of which {} {}met the premise.", result.goal,
                          name(result.verdict), extent(result), grouped(result.nonvacuous),
                          result.undecided > 0 ? "were decided and " : ""),
              0) +
      wrapped("Scope: " + result.scope + '.', 0);
  if (result.error) return text + "\nThe text: " + detail::explain(*result.error, true);
  if (!result.counterexample) return text;
  // The scope has said whether it is a shortest one, and among which texts.
  return fmt::format("{}\n{} {}: {}", text,
                     result.scope.starts_with("shortest") ? "A shortest" : "A",
                     result.verdict == Verdict::witnessed ? "witness" : "counterexample",
                     detail::explain(*result.counterexample, true));
}

std::string heading(const SearchResult& result) {
  std::string text = fmt::format("{}: {}", result.goal, extent(result));
  if (result.alphabet != 0) text += " over at most " + counted(result.alphabet, "symbol");
  if (result.undecided > 0)
    text += fmt::format(", {} of them without a value", grouped(result.undecided));
  if (result.exhaustive_length)
    text += fmt::format("; every text up to length {}", *result.exhaustive_length);
  if (!result.complete && result.undecided == 0) text += "; stopped before its end";
  text = wrapped(text + '.', 0);
  if (result.reading)
    text += wrapped("Runs: " + detail::reading_in_words(*result.reading) + '.', 0);
  return text;
}

/// Five digits, but none is lost before the point.
std::string value_shown(double value) {
  return std::abs(value) < 1e4 ? fmt::format("{:.5g}", value) : fmt::format("{}", value);
}

const char* status_of(const BestText& best) {
  if (best.exact) return "exact";
  return best.runs.empty() ? "best found" : "lower bound";
}

std::string describe_objective(const SearchResult& result) {
  detail::Table table{"rrll", {{"length", "value", "status", "text"}}};
  bool names_matter = false;
  for (const BestText& best : result.best) {
    names_matter |= !best.exact && best.symbols.size() <= result.exhaustive_length.value_or(0);
    table.rows.push_back(
        {std::to_string(best.symbols.size()), value_shown(best.value), status_of(best),
         show(best.symbols, {.kind = detail::natural_kind(best.symbols), .limit = 256})});
  }
  std::string text = heading(result) + '\n' + table.text();
  if (result.undecided > 0)
    text += wrapped(
        "A text has no value if a budget, such as --max-states, ran out on it, or if the objective "
        "gave no finite number.",
        0);
  if (result.best.empty()) return text;
  const BestText& top = *std::ranges::max_element(result.best, {}, &BestText::value);
  text += fmt::format("\nGreatest: {}, first at length {}.\n", value_shown(top.value),
                      top.symbols.size());
  for (const Grammar& run : top.runs)
    text += wrapped(fmt::format("Size {}: {}", size_without_terminals(run), show(run)), 0);
  if (!top.runs.empty()) {
    text += wrapped(
        "Each value comes from two runs, which --json lists. Other runs or texts may do better.",
        0);
  }
  if (names_matter) {
    text += wrapped(
        "Each text was tried with one naming of its symbols. The value may depend on the "
        "names, so another naming may do better.",
        0);
  }
  if (const auto confirmed = std::ranges::count_if(result.best, &BestText::confirmed);
      confirmed > 0) {
    text +=
        wrapped(fmt::format("A second method gives the same value for {} of the {} shown. It does "
                            "not check that no other text does better.",
                            confirmed, counted(result.best.size(), "text")),
                0);
  }
  return text;
}

}  // namespace

std::string describe(const SearchResult& result) {
  return result.is_claim ? describe_claim(result) : describe_objective(result);
}

}  // namespace mrrepair
