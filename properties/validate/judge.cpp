// Runs a compressor on one text, and takes the result through the checks.
#include <algorithm>
#include <chrono>

#include "mrrepair/audit.hpp"
#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/wording.hpp"
#include "pace.hpp"
#include "suite.hpp"

namespace mrrepair::detail {
namespace {

/// Passes each check that the attempt is known to have met.
void check_attempt(Judgement& judgement, const std::optional<Failure>& failure) {
  if (failure) judgement.outcomes[failure->check] = Outcome::fail("{}", failure->explanation);
  if (failure && failure->check == Check::bounded_output) return;  // It did not get to end.
  for (const Check check : {Check::in_time, Check::bounded_output, Check::no_crash,
                            Check::exit_status, Check::well_formed, Check::derives_text}) {
    if (failure && failure->check == check) return;
    judgement.outcomes[check] = Outcome::pass();
  }
}

Outcome check_repeatable(Judgement& judgement, const Candidate& candidate, const Text& text,
                         const ValidationPlan& plan, const Effort& effort) {
  const auto started = std::chrono::steady_clock::now();
  const std::chrono::duration<double> at_least(effort.rerun_seconds);
  for (std::size_t run = 2;
       run <= effort.runs || std::chrono::steady_clock::now() - started < at_least; ++run) {
    if (plan.stop != nullptr && *plan.stop) return Outcome::vacuous({});
    Attempt again = candidate.attempt(text, effort.time_limit);
    judgement.all_seconds += again.seconds;
    if (again.failure) {
      const Check check = again.failure->check;
      const bool was_quick = Pace::room * judgement.seconds < effort.time_limit;
      const bool may_be_slow =
          check == Check::in_time && ((text.size() > too_short_to_be_slow && !was_quick) ||
                                      effort.time_limit < candidate.time_limit);
      if (may_be_slow || is_skipped(check, plan)) return Outcome::vacuous({});
      return judgement.outcomes[check] = Outcome::fail(
                 "run 1 gave a right grammar, but in run {}, {}", run, again.failure->explanation);
    }
    if (again.grammar != judgement.grammar) {
      return Outcome::fail("runs 1 and {} gave different grammars", run)
          .showing("Run 1", *judgement.grammar)
          .showing(fmt::format("Run {}", run), std::move(again.grammar));
    }
  }
  return Outcome::pass();
}

/// The audit ends at the first illegal step, so the later steps are known to meet no check.
void check_legal(Judgement& judgement, const oracle::Audit& audit) {
  using oracle::Fault;
  for (const auto& [check, fault] : {std::pair(Check::most_frequent, Fault::not_most_frequent),
                                     {Check::right_word, Fault::wrong_word},
                                     {Check::all_replaced, Fault::occurrences_left},
                                     {Check::stops_last, Fault::early_stop}}) {
    if (audit.fault == fault) {
      judgement.outcomes[check] = Outcome::fail("at step {}, {}", audit.step, audit.reason);
    } else if (audit.legal() || audit.fault == Fault::early_stop) {
      judgement.outcomes[check] = Outcome::pass();
    }
  }
}

/// Theorem 5 promises MR-RePair some RePair run that is no smaller, and less than twice as large.
/// The engine's run mostly serves. If not, all runs are tried, under any placement, as `audit`
/// does.
void check_bounds(Judgement& judgement, const Text& text, Counting counting) {
  const std::size_t size = size_without_terminals(*judgement.grammar);
  std::size_t least = judgement.rival_sizes[0];
  std::size_t most = least;
  bool knows_all = false;
  if (size > most || 2 * size <= least) {
    const oracle::RunGraph runs(
        text, {.algorithm = Algorithm::repair, .counting = counting, .placement = Placement::any},
        oracle::default_state_budget);
    knows_all = runs.complete();
    if (knows_all) std::tie(least, most) = std::pair(runs.sizes().front(), runs.sizes().back());
  }
  const auto outcome = [&](bool is_kept) {
    if (is_kept) return Outcome::pass();
    if (!knows_all) return Outcome::incomplete({});
    if (least == most)
      return Outcome::fail("its size is {}, and each RePair run has {}", size, most);
    return Outcome::fail("its size is {}, and RePair's runs have {} to {}", size, least, most);
  };
  judgement.outcomes[Check::at_most_repair] = outcome(size <= most);
  judgement.outcomes[Check::over_half_repair] = outcome(2 * size > least);
}

/// A fault on the empty text gets a check of its own. Otherwise every failure of that kind would
/// shrink to the empty text, and hide behind it.
Judgement as_empty_input(const Judgement& judgement) {
  Judgement empty;
  const auto* const failed = std::ranges::find_if(judgement.outcomes, &Outcome::failed);
  empty.outcomes[Check::empty_input] =
      failed == judgement.outcomes.end() ? Outcome::pass() : *failed;
  empty.all_seconds = judgement.all_seconds;
  return empty;
}

std::optional<Failure> fault_of(const Grammar& grammar, const Text& text) {
  try {
    if (const std::size_t length = derived_length(grammar); length != text.size())
      return Failure{Check::derives_text, "the grammar derives " + counted(length, "symbol")};
  } catch (const Error& error) {
    return Failure{Check::well_formed, error.what()};
  }
  const Text derived = expand(grammar);
  if (derived == text) return std::nullopt;
  const Notation notation{.kind = natural_kind(text)};
  if (text.size() <= notation.limit)
    return Failure{Check::derives_text, "the grammar derives '" + show(derived, notation) + "'"};
  const auto [given, got] = std::ranges::mismatch(text, derived);
  return Failure{Check::derives_text,
                 fmt::format("the grammar derives symbol {} at position {}, where the text has {}",
                             *got, grouped(given - text.begin()), *given)};
}

}  // namespace

Attempt Candidate::attempt(const Text& text, double seconds) const {
  Attempt result = call(text, seconds);
  if (!result.failure) result.failure = fault_of(result.grammar, text);
  return result;
}

Judgement judge(const Candidate& candidate, const Text& text, const ValidationPlan& plan,
                const Effort& effort) {
  Attempt first = candidate.attempt(text, effort.time_limit);
  Judgement judgement;
  judgement.time_limit = effort.time_limit;
  judgement.all_seconds = judgement.seconds = first.seconds;
  check_attempt(judgement, first.failure);
  if (first.failure) return text.empty() ? as_empty_input(judgement) : judgement;

  const Grammar& grammar = judgement.grammar.emplace(std::move(first.grammar));
  if (effort.runs > 1 && !is_skipped(Check::deterministic, plan))
    judgement.outcomes[Check::deterministic] =
        check_repeatable(judgement, candidate, text, plan, effort);
  for (std::size_t i = 0; plan.as && i < definitions.size(); ++i) {
    const bool is_required = definitions[i] == Definition{*plan.as, plan.counting};
    if (!is_required && !effort.to_try[i]) continue;
    const oracle::Audit audit =
        oracle::audit(text, grammar, definitions[i].algorithm, definitions[i].counting);
    judgement.fits[i] = audit.legal();
    if (is_required) check_legal(judgement, audit);
  }
  if (text.empty()) return as_empty_input(judgement);

  for (std::size_t i = 0; i < rivals.size(); ++i)
    judgement.rival_sizes[i] =
        size_without_terminals(build_grammar(text, {rivals[i], plan.counting}));
  // By Theorem 4, a legal run of the naive algorithm can be larger than every RePair run.
  if (text.size() <= longest_for_bounds && plan.as != Algorithm::naive_mr_repair)
    check_bounds(judgement, text, plan.counting);
  return judgement;
}

}  // namespace mrrepair::detail
