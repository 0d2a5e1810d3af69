#include "ledger.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"

namespace mrrepair::detail {
namespace {

constexpr std::array bounds{Check::at_most_repair, Check::over_half_repair};

/// 0 for a win, 1 for a tie and 2 for a loss. Requires a grammar.
std::size_t result_against(std::size_t rival, const Judgement& judgement) {
  const std::size_t size = size_without_terminals(*judgement.grammar);
  return size < judgement.rival_sizes[rival] ? 0 : size == judgement.rival_sizes[rival] ? 1 : 2;
}

Counterexample counterexample(Check check, const Text& text, const Judgement& judgement,
                              Counting counting) {
  const Outcome& outcome = judgement.outcomes[check];
  Counterexample found{text, outcome.explanation, outcome.exhibits, "", natural_kind(text)};
  if (check == Check::in_time) found.explanation = "it hung: " + found.explanation;
  if (check == Check::in_time && !judgement.grammar && text.size() > too_short_to_be_slow) {
    found.explanation +=
        ", though it managed another text that is at least as long. If it is only slow on this "
        "one, raise --timeout";
  }
  if (found.exhibits.empty() && judgement.grammar)
    found.exhibits.push_back({"Its grammar", *judgement.grammar});
  for (Exhibit& exhibit : found.exhibits) {
    exhibit.counting = counting;
    exhibit.run.kind = found.kind;
  }
  return found;
}

}  // namespace

Ledger::Ledger(const Candidate& candidate, const ValidationPlan& plan)
    : candidate_(candidate), plan_(plan), checks_(checks_for(plan, candidate.is_program)) {
  std::erase_if(checks_, [&](Check check) { return is_skipped(check, plan); });
}

void Ledger::add(const Supply& supply, const Text& text, const Judgement& judgement) {
  if (!text.empty()) ++texts_;
  if (supply.is_short_texts) {
    short_texts_.resize(std::max(short_texts_.size(), text.size() + 1));
    ++short_texts_[text.size()];
  } else {
    if (later_stages_.empty() || later_stages_.back().noun != supply.noun)
      later_stages_.push_back({.noun = supply.noun});
    ++later_stages_.back().counts.cases;
  }
  for (std::size_t i = 0; i < check_count; ++i) {
    Row& row = rows_.at(i);
    const Outcome& outcome = judgement.outcomes.at(i);
    row.counts.add(outcome);
    if (supply.is_short_texts && !text.empty() && outcome.kind != Outcome::Kind::pass)
      row.first_gap = std::min(row.first_gap, text.size());
  }
  for (std::size_t rival = 0; judgement.grammar && rival < rivals.size(); ++rival)
    ++tallies_[rival][result_against(rival, judgement)].count;
  keep_examples(text, judgement);
}

void Ledger::keep_examples(const Text& text, const Judgement& judgement) {
  for (std::size_t i = 0; i < check_count; ++i) {
    const auto check = static_cast<Check>(i);
    std::optional<Counterexample>& failure = rows_[check].failure;
    const bool is_first = !failure;
    if (!judgement.outcomes[check].failed() || !(is_first || is_plainer(text, failure->symbols)))
      continue;
    failure = counterexample(check, text, judgement, plan_.counting);
    if (is_first && plan_.on_finding && std::ranges::count(checks_, check) > 0)
      plan_.on_finding(report(check, "", false));
  }
  if (!judgement.grammar) return;
  fits_ &= judgement.fits;
  for (std::size_t rival = 0; rival < rivals.size(); ++rival) {
    Tally& tally = tallies_[rival][result_against(rival, judgement)];
    if (tally.count > 0 && (!tally.shortest || is_plainer(text, *tally.shortest))) {
      tally = {tally.count, text, size_without_terminals(*judgement.grammar),
               judgement.rival_sizes[rival]};
    }
  }
}

Text Ledger::shrink(const Text& text, Effort effort, double seconds,
                    const std::function<bool(const Judgement&)>& is_alike) {
  return generators::shrink(
      text,
      [&](const Text& smaller) {
        // The empty text has a check of its own.
        if (smaller.empty() || seconds <= 0 || (plan_.stop != nullptr && *plan_.stop)) return false;
        effort.to_try = fits_;
        const Judgement judgement = judge(candidate_, smaller, plan_, effort);
        seconds -= judgement.all_seconds;
        if (!judgement.timed_out()) keep_examples(smaller, judgement);
        return is_alike(judgement);
      },
      text.size() > 10'000 ? 60 : 2000);
}

void Ledger::shrink_examples(double hasty_limit) {
  const Reach reached = reach();
  const double whole = allowance(candidate_, plan_);
  const Effort once{candidate_.time_limit};
  const Effort hasty{hasty_limit};
  std::vector<Check> shown = checks_;
  shown.insert(shown.end(), bounds.begin(), bounds.end());
  for (const Check check : shown) {
    const std::optional<Counterexample>& failure = rows_[check].failure;
    // A short text from elsewhere may fail by the values of its symbols, and can still shrink.
    const std::size_t length = failure ? failure->symbols.size() : 0;
    if (length == 0 || (length <= reached.all && length == rows_[check].first_gap)) continue;
    Effort effort = rows_[Check::in_time].failure ? hasty : once;
    if (check == Check::deterministic) effort.runs = 4;
    const Text smallest =
        shrink(failure->symbols, effort, check < bounds[0] ? whole / 10 : whole / 100,
               [&](const Judgement& judgement) { return judgement.outcomes[check].failed(); });
    if (check != Check::in_time || smallest == failure->symbols) continue;
    Judgement in_full = judge(candidate_, smallest, plan_, once);  // A hasty limit proves nothing.
    if (in_full.timed_out()) keep_examples(smallest, in_full);
  }
  for (std::size_t rival = 0; rival < rivals.size(); ++rival) {
    for (std::size_t result = 0; result < 3; ++result) {
      const std::optional<Text>& shortest = tallies_[rival][result].shortest;
      if (!shortest || shortest->size() <= std::max(reached.all + 1, reached.two_symbols)) continue;
      shrink(*shortest, hasty, whole / 100, [&](const Judgement& judgement) {
        return judgement.grammar && result_against(rival, judgement) == result;
      });
    }
  }
}

Reach Ledger::reach() const {
  if (short_texts_.empty()) return {};
  return reach_of(plan_, std::reduce(short_texts_.begin(), short_texts_.end()));
}

std::vector<Stage> Ledger::stages_of(const Row& row) const {
  const Reach reached = reach();
  const std::size_t all = std::min(reached.all, row.first_gap - 1);
  const std::size_t two_symbols = std::min(reached.two_symbols, row.first_gap - 1);
  std::vector<Stage> stages{{.source = Stage::Source::all_texts, .decided_to = all},
                            {.noun = "more short text"}};
  if (two_symbols > all)
    stages[1].detail = fmt::format(" (all n ≤ {} over 2 symbols)", two_symbols);
  for (std::size_t length = 0; length < short_texts_.size(); ++length)
    stages[length <= all ? 0 : 1].counts.cases += short_texts_[length];
  stages.insert(stages.end(), later_stages_.begin(), later_stages_.end());
  stages[0].counts.nonvacuous = row.counts.nonvacuous;
  stages[0].counts.undecided = row.counts.undecided;
  // Without the short texts, or a compressor that repeats itself, no failure is known as the
  // shortest.
  if (short_texts_.empty() || (row.failure && (rows_[Check::deterministic].failure ||
                                               is_skipped(Check::deterministic, plan_))))
    stages[0] = {.noun = "short text", .counts = stages[0].counts};
  return stages;
}

Evidence Ledger::evidence_for(Check check, const std::string& limits) const {
  const Row& row = rows_[check];
  CaseCounts judged = row.counts;
  judged.cases = judged.nonvacuous + judged.undecided;
  if (check == Check::empty_input) return {.stages = {{.noun = "empty text", .counts = judged}}};
  if (check == Check::deterministic)
    return {.stages = {{.detail = " run more than once", .counts = judged}}};
  if (check >= bounds[0]) {
    return {.terms = {.limits =
                          plan_.as == Algorithm::naive_mr_repair
                              ? "by Theorem 4, a legal run of the naive algorithm need not keep it"
                              : fmt::format("any ties, any placement, {} counts",
                                            name(plan_.counting))},
            .stages = {{.detail = fmt::format(" of up to {} symbols", longest_for_bounds),
                        .counts = judged}}};
  }
  if (judged.cases == 0) return {.terms = {.limits = "none got this far"}};
  Evidence evidence{.terms = {.limits = row.failure ? "" : limits}, .stages = stages_of(row)};
  if (!row.failure && judged.cases < texts_) {
    evidence.terms.limits += fmt::format("{}{} did not get this far", limits.empty() ? "" : "; ",
                                         counted(texts_ - judged.cases, "text"));
  }
  return evidence;
}

Report Ledger::report(Check check, const std::string& limits, bool is_cut_short) const {
  const Row& row = rows_[check];
  Evidence evidence = evidence_for(check, limits);
  if (row.failure) evidence.failing_length = row.failure->symbols.size();
  if (is_cut_short && check != Check::empty_input) evidence.stages.push_back({.finished = false});
  const Ruling ruling = rule_on(evidence);
  return {.id = std::string(info(check).id),
          .statement = std::string(info(check).statement),
          .verdict = ruling.verdict,
          .cases = row.counts.cases,
          .nonvacuous = row.counts.nonvacuous,
          .scope = ruling.scope,
          .counterexample = row.failure};
}

void Ledger::report(Validation& validation, bool is_cut_short) const {
  std::vector<std::string> lengths;
  if (validation.longest_managed > 0)
    lengths.push_back("longest managed: n = " + grouped(validation.longest_managed));
  if (validation.too_slow_at)
    lengths.push_back("too slow at n = " + grouped(*validation.too_slow_at));
  const std::string limits = fmt::format("{}", fmt::join(lengths, "; "));
  validation.scope = rule_on({.terms = {.limits = limits}, .stages = stages_of({})}).scope;
  validation.gave_no_grammar = texts_ > 0 ? validation.longest_managed == 0
                                          : rows_[Check::empty_input].counts.nonvacuous == 0;
  for (const Check check : checks_)
    validation.checks.push_back(report(check, limits, is_cut_short));
  for (const Check check : bounds) validation.bounds.push_back(report(check, limits, is_cut_short));
  for (std::size_t rival = 0; rival < rivals.size(); ++rival) {
    const auto& [wins, ties, losses] = tallies_[rival];
    validation.comparisons.push_back({std::string(name(rivals[rival])), wins, ties, losses});
  }
  for (std::size_t i = 0; i < definitions.size(); ++i) {
    if (plan_.as && fits_[i] && validation.longest_managed > 0)
      validation.fits.push_back(definitions[i]);
  }
}

}  // namespace mrrepair::detail
