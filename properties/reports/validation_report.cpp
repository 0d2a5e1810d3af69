// A validation for a terminal, and as JSON. Keys are added, and never renamed or removed.
#include <fmt/format.h>

#include <algorithm>

#include "json.hpp"
#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/reports.hpp"
#include "mrrepair/detail/table.hpp"
#include "mrrepair/validate.hpp"

namespace mrrepair {
namespace {

using detail::Json;
using detail::or_null;
using detail::Table;
using detail::wrapped;

std::string shown(const Text& text) {
  return show(text, {.kind = detail::natural_kind(text), .limit = 32});
}

std::string flags_of(const Definition& definition) {
  return fmt::format("--as {} --counting {}", name(definition.algorithm),
                     name(definition.counting));
}

bool makes_legal_runs(const Validation& validation) {
  return validation.required && std::ranges::count(validation.fits, *validation.required) > 0;
}

/// The table, and under it the texts that each verdict rests on.
std::string checks_of(const Validation& validation) {
  Table table{"lllr", {{"check", "statement", "verdict", "texts"}}};
  std::string scopes = wrapped("Tried: " + validation.scope + '.', 0);
  for (const Report& check : validation.checks) {
    table.rows.push_back(
        {check.id, check.statement, std::string(name(check.verdict)), grouped(check.nonvacuous)});
    const bool is_plain = check.id == "empty-input" || check.id == "deterministic";
    if (check.verdict == Verdict::holds && !is_plain && check.scope != validation.scope)
      scopes += wrapped(fmt::format("{} holds on: {}.", check.id, check.scope), 2);
  }
  for (const std::string& id : validation.skipped) table.rows.push_back({id, "", "skipped", ""});
  std::string text = table.text() + '\n' + scopes;
  for (const Report& check : validation.checks) {
    if (!check.counterexample) continue;
    const bool is_shortest = check.scope.starts_with("shortest");
    text += fmt::format("\n{}{}: {}", check.id,
                        is_shortest ? " (no shorter text fails, in the naming tried)" : "",
                        detail::explain(*check.counterexample, true));
  }
  return text;
}

std::string bounds_of(const Validation& validation) {
  std::string text = "Theorem 5's bounds on the size g, which are not required:\n";
  for (const Report& bound : validation.bounds) {
    const auto& found = bound.counterexample;
    text += fmt::format("  {}: {}\n", bound.statement, name(bound.verdict)) +
            wrapped(found ? shown(found->symbols) + ": " + found->explanation : bound.scope, 4);
  }
  return text;
}

std::string sizes_of(const Validation& validation) {
  Table table{"lrrrr", {{"text", "length", "its size", "repair", "mr-repair"}}};
  for (const auto& [label, length, size, repair, mr_repair] : validation.inputs)
    table.rows.push_back(
        {label, grouped(length), grouped(size), grouped(repair), grouped(mr_repair)});
  if (validation.inputs.empty()) {
    table = {"llrrrl",
             {{"against", "result", "texts", "its size", "theirs", "on the shortest seen"}}};
    for (const SizeComparison& sizes : validation.comparisons) {
      for (const auto& [result, tally] :
           {std::pair("wins", sizes.wins), {"ties", sizes.ties}, {"losses", sizes.losses}}) {
        table.rows.push_back({sizes.against, result, grouped(tally.count), "", "", ""});
        if (!tally.shortest) continue;
        table.rows.back() = {sizes.against,
                             result,
                             grouped(tally.count),
                             grouped(tally.size),
                             grouped(tally.rival_size),
                             shown(*tally.shortest)};
      }
    }
  }
  std::string note =
      "Sizes leave out terminal rules. Theirs are of one run, with the default ties.";
  if (makes_legal_runs(validation) &&
      validation.required->algorithm != Algorithm::naive_mr_repair) {
    note += fmt::format(
        " Each right grammar that it gave is a legal run, so wins and losses against {} come from "
        "ties and the other "
        "choices that the paper leaves open.",
        name(validation.required->algorithm));
  }
  return table.text() + wrapped(note, 0);
}

std::string verdict_in_words(const Validation& validation) {
  const bool is_refuted =
      std::ranges::count(validation.checks, Verdict::refuted, &Report::verdict) > 0;
  std::string text = validation.passed() ? "Passed." : is_refuted ? "Failed." : "Undecided.";
  if (validation.stopped) text += " It was interrupted, and this is what was found until then.";
  if (!validation.skipped.empty())
    text += fmt::format(" Skipped: {}.", fmt::join(validation.skipped, ", "));
  if (validation.gave_no_grammar) text += " No text got a right grammar.";
  if (validation.longest_managed > 0)
    text += fmt::format(" The longest text that it managed has {}.",
                        counted(validation.longest_managed, "symbol"));
  if (validation.too_slow_at) {
    text += fmt::format(
        " At {} it did not end within the time limit (--timeout). That does not count as a "
        "failure, since it may only be slow.",
        counted(*validation.too_slow_at, "symbol"));
  }
  if (validation.out_of_time)
    text += " Some texts were left out to save time; raise --time to try them.";
  if (validation.fits.empty() || makes_legal_runs(validation)) return wrapped(text, 0);
  text = wrapped(text, 0) +
         wrapped(fmt::format("It does not fit {}, but each right grammar that it gave fits:",
                             flags_of(*validation.required)),
                 0);
  for (const Definition& fit : validation.fits) text += "  " + flags_of(fit) + '\n';
  return text;
}

Json tally_json(const Tally& tally) {
  return {{"count", tally.count},
          {"shortest", or_null(tally.shortest)},
          {"size", tally.shortest ? Json(tally.size) : Json()},
          {"rival_size", tally.shortest ? Json(tally.rival_size) : Json()}};
}

}  // namespace

std::string describe(const Validation& validation) {
  std::string text = checks_of(validation);
  if (validation.longest_managed > 0)
    text += '\n' + bounds_of(validation) + '\n' + sizes_of(validation);
  return text + '\n' + verdict_in_words(validation);
}

std::string describe_finding(const Report& finding) {
  const Counterexample& found = finding.counterexample.value();
  return fmt::format("{} fails on {}: {}", finding.id, shown(found.symbols), found.explanation);
}

std::string to_json(const Validation& validation) {
  Json json{{"seed", validation.seed},
            {"passed", validation.passed()},
            {"claims", detail::to_json(validation.checks)},
            {"bounds", detail::to_json(validation.bounds)},
            {"comparisons", Json::array()},
            {"scope", validation.scope},
            {"skipped", validation.skipped},
            {"longest_managed", validation.longest_managed},
            {"too_slow_at", or_null(validation.too_slow_at)},
            {"out_of_time", validation.out_of_time},
            {"stopped", validation.stopped},
            {"fits", Json::array()},
            {"inputs", Json::array()}};
  for (const SizeComparison& comparison : validation.comparisons) {
    json["comparisons"].push_back({{"against", comparison.against},
                                   {"wins", tally_json(comparison.wins)},
                                   {"ties", tally_json(comparison.ties)},
                                   {"losses", tally_json(comparison.losses)}});
  }
  for (const auto& [algorithm, counting] : validation.fits)
    json["fits"].push_back({{"algorithm", name(algorithm)}, {"counting", name(counting)}});
  for (const auto& [label, length, size, repair, mr_repair] : validation.inputs) {
    json["inputs"].push_back({{"name", label},
                              {"length", length},
                              {"size", size},
                              {"repair", repair},
                              {"mr_repair", mr_repair}});
  }
  return detail::json_line(json) + '\n';
}

}  // namespace mrrepair
