// Results for a terminal.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/reports.hpp"
#include "mrrepair/detail/search_names.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/detail/wording.hpp"
#include "run_layout.hpp"

namespace mrrepair {
namespace {

using detail::counted;
using detail::grouped;
using detail::name;
using detail::Table;
using detail::wrapped;

std::string indented(std::string_view lines, std::size_t blanks) {
  std::string result;
  for (const char c : lines) {
    if (result.empty() || result.back() == '\n') result.append(blanks, ' ');
    result += c;
  }
  return result;
}

std::string shown(const Text& text) {
  return show(text, {.kind = detail::natural_kind(text), .limit = 256});
}

std::string finding(const Report& report, bool with_runs) {
  if (!report.counterexample) return "";
  std::string text =
      fmt::format("\n{}: {}", report.id, detail::explain(*report.counterexample, with_runs));
  if (with_runs && !report.remedy.empty()) text += '\n' + wrapped(report.remedy, 2);
  return text;
}

std::string summary(const std::vector<Report>& reports) {
  std::map<Verdict, std::size_t> counts;
  std::vector<std::string_view> surprises;
  for (const Report& report : reports) {
    ++counts[report.verdict];
    if (!report.as_expected()) surprises.push_back(report.id);
  }
  std::vector<std::string> parts;
  for (const auto& [verdict, count] : counts) {
    parts.push_back(fmt::format("{} {}", count,
                                verdict == Verdict::holds && count > 1 ? "hold" : name(verdict)));
  }
  const std::string judgement = surprises.empty()
                                    ? "All as expected."
                                    : fmt::format("Not confirmed: {}.", fmt::join(surprises, ", "));
  return wrapped(fmt::format("{}. {}", fmt::join(parts, ", "), judgement), 0);
}

std::string coverage(const SearchResult& result) {
  std::string text =
      fmt::format("{} search of {}", name(result.strategy), counted(result.cases, "text"));
  if (result.alphabet != 0)
    text += fmt::format(" over at most {}", counted(result.alphabet, "symbol"));
  if (result.is_claim) text += fmt::format(", {} of them not vacuous", grouped(result.nonvacuous));
  if (result.undecided > 0)
    text += fmt::format(", {} undecided (over budget)", grouped(result.undecided));
  if (result.exhaustive_length)
    text += fmt::format("; every text up to length {}", *result.exhaustive_length);
  return text + (result.complete        ? ""
                 : result.undecided > 0 ? "; not complete"
                                        : "; stopped before its end");
}

}  // namespace

std::string detail::verdict_table(const std::vector<Report>& reports,
                                  std::string_view first_heading) {
  Table table{"lllrl",
              {{std::string(first_heading), "statement", "verdict", "non-vacuous", "scope"}}};
  for (const Report& report : reports) {
    table.rows.push_back({report.id, report.statement, std::string(name(report.verdict)),
                          grouped(report.nonvacuous), report.scope});
  }
  return table.text();
}

std::string detail::explain(const Counterexample& found, bool with_runs) {
  const Notation notation{.kind = found.kind};
  std::string text = show(found.symbols, notation);  // Gives the length itself if it cuts the text.
  text += found.symbols.size() <= notation.limit ? fmt::format(" (n = {})\n", found.symbols.size())
                                                 : "\n";
  if (!found.explanation.empty()) text += wrapped(found.explanation + '.', 2);
  for (const Exhibit& exhibit : with_runs ? found.exhibits : std::vector<Exhibit>()) {
    text += fmt::format("\n  {}: {}\n", exhibit.label, size_sum(exhibit.run));
    const bool fits =
        derived_length(exhibit.run) <= longest_drawn && exhibit.run.rules.size() <= longest_drawn;
    text +=
        fits ? indented(trace(exhibit.run, exhibit.counting), 4) : wrapped(show(exhibit.run), 4);
  }
  if (!found.replay.empty())
    text += fmt::format("{}  Replay: {}\n", with_runs && !found.exhibits.empty() ? "\n" : "",
                        found.replay);
  return text;
}

std::string detail::describe(const std::vector<Report>& reports, bool in_full) {
  std::string text = verdict_table(reports);
  for (const Report& report : reports) text += finding(report, in_full || !report.as_expected());
  return text + '\n' + summary(reports);
}

std::string describe(const Report& report) {
  return fmt::format("{} ({}): {}; {} of {} not vacuous; {}\n{}", report.id, report.statement,
                     name(report.verdict), grouped(report.nonvacuous),
                     counted(report.cases, "case"), report.scope, finding(report, true));
}

std::string describe(const SearchResult& result) {
  if (result.is_claim) {
    std::string text = wrapped(
        fmt::format("{}: {}, by {}.", result.goal, name(result.verdict), coverage(result)), 0);
    if (!result.counterexample) return text;
    const bool shortest = result.exhaustive_length &&
                          *result.exhaustive_length + 1 >= result.counterexample->symbols.size();
    return fmt::format("{}\n{} {}: {}", text, shortest ? "A shortest" : "A",
                       result.verdict == Verdict::witnessed ? "witness" : "counterexample",
                       detail::explain(*result.counterexample, true));
  }
  Table table{"rrll", {{"length", "value", "status", "text"}}};
  for (const BestText& best : result.best) {
    const bool exact = result.exhaustive_length && best.symbols.size() <= *result.exhaustive_length;
    table.rows.push_back({std::to_string(best.symbols.size()), fmt::format("{:.5g}", best.value),
                          exact ? "exact" : "best found", shown(best.symbols)});
  }
  std::string text =
      wrapped(fmt::format("{}: {}.", result.goal, coverage(result)), 0) + '\n' + table.text();
  if (result.best.empty()) return text;
  const BestText& top = *std::ranges::max_element(result.best, {}, &BestText::value);
  text += fmt::format("\nGreatest: {:.5g}, first at length {}.", top.value, top.symbols.size());
  if (const auto confirmed = std::ranges::count_if(result.best, &BestText::confirmed);
      confirmed > 0) {
    text += fmt::format(" The oracle confirms {} of the {} values.", confirmed, result.best.size());
  }
  return text + '\n';
}

}  // namespace mrrepair
