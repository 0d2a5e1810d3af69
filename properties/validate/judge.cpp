// Runs a compressor on one text, and takes the result through the checks.
#include "mrrepair/audit.hpp"
#include "mrrepair/detail/wording.hpp"
#include "suite.hpp"

namespace mrrepair::detail {
namespace {

using Kind = Outcome::Kind;

/// Passes the checks from `first` to `last`, up to the one that failed, if one of them did.
void record(Judgement& judgement, Check first, Check last, const Failure* failure = nullptr) {
  for (auto i = static_cast<std::size_t>(first); i <= static_cast<std::size_t>(last); ++i) {
    if (failure != nullptr && i == static_cast<std::size_t>(failure->check)) {
      judgement.kinds[i] = failure->doubtful ? Kind::incomplete : Kind::fail;
      judgement.explanations[i] = failure->explanation;
      judgement.seconds_lost = failure->seconds_lost;
      return;
    }
    judgement.kinds[i] = Kind::pass;
  }
}

void record(Judgement& judgement, Check check, bool passed, const std::string& otherwise) {
  const Failure failure{check, otherwise};
  record(judgement, check, check, passed ? nullptr : &failure);
}

void check_repeatable(Judgement& judgement, const Grammar& first, const Candidate& candidate,
                      const Text& text, bool hasty) {
  try {
    const Grammar second = candidate(text, hasty);
    record(judgement, Check::deterministic, second == first,
           second == first ? "" : "a second run gave " + show(second));
  } catch (const Failure& failure) {
    if (!failure.doubtful)
      record(judgement, Check::deterministic, false, "in a second run, " + failure.explanation);
  }
}

void check_legal(Judgement& judgement, const oracle::Audit& audit) {
  const Check check = audit.fault == oracle::Fault::not_most_frequent  ? Check::most_frequent
                      : audit.fault == oracle::Fault::wrong_word       ? Check::right_word
                      : audit.fault == oracle::Fault::occurrences_left ? Check::all_replaced
                                                                       : Check::stops_last;
  const Failure failure{
      check, audit.legal() ? "" : fmt::format("at step {}, {}", audit.step, audit.reason)};
  record(judgement, Check::most_frequent, Check::stops_last, audit.legal() ? nullptr : &failure);
}

/// Theorem 5 promises MR-RePair some RePair run that is no smaller, and less than twice as large.
void check_bounds(Judgement& judgement, const Text& text, std::size_t size, Counting counting) {
  constexpr std::size_t longest = 24;
  if (text.size() > longest) return;
  const oracle::RunGraph runs(text, {Algorithm::repair, counting});
  if (!runs.complete()) return;
  const std::string sizes = fmt::format("its size is {}, and RePair's runs have {} to {}", size,
                                        runs.sizes().front(), runs.sizes().back());
  record(judgement, Check::at_most_repair, size <= runs.sizes().back(), sizes);
  record(judgement, Check::over_half_repair, 2 * size > runs.sizes().front(), sizes);
}

/// A fault on the empty text gets a check of its own. Otherwise every failure of that kind would
/// shrink to the empty text, and hide behind it.
Judgement as_empty_input(const Judgement& judgement) {
  Judgement empty;
  empty.kinds[0] = Kind::pass;
  empty.seconds_lost = judgement.seconds_lost;
  for (std::size_t i = 0; i < check_count; ++i) {
    if (judgement.kinds[i] != Kind::fail && judgement.kinds[i] != Kind::incomplete) continue;
    empty.kinds[0] = judgement.kinds[i];
    empty.explanations[0] = judgement.explanations[i];
    break;
  }
  return empty;
}

}  // namespace

Grammar grammar_of_text(const Candidate& candidate, const Text& text, bool hasty) {
  Grammar grammar = candidate(text, hasty);
  std::size_t length = 0;
  try {
    length = derived_length(grammar);
  } catch (const Error& error) {
    throw Failure{Check::well_formed, error.what()};
  }
  if (length != text.size())
    throw Failure{Check::derives_text, "the grammar derives " + counted(length, "symbol")};
  if (const Text derived = expand(grammar); derived != text)
    throw Failure{Check::derives_text, "the grammar derives '" + show(derived) + "'"};
  return grammar;
}

const CheckInfo& info(Check check) {
  static constexpr std::array<CheckInfo, check_count> all{{
      {"empty-input", "handles the empty text"},
      {"no-crash", "does not crash or throw"},
      {"exit-status", "exits with status 0"},
      {"in-time", "ends within the time limit"},
      {"bounded-output", "writes within the limit"},
      {"well-formed", "gives a readable grammar"},
      {"derives-text", "the grammar derives the text"},
      {"deterministic", "gives the same grammar twice"},
      {"most-frequent", "takes a most frequent word"},
      {"right-word", "takes the pair or repeat as defined"},
      {"all-replaced", "replaces all that it can"},
      {"stops-last", "goes on until no pair repeats"},
      {"at-most-repair", "g ≤ g_rp for some RePair run"},
      {"over-half-repair", "g > ½·g_rp for some RePair run"},
  }};
  return all[static_cast<std::size_t>(check)];
}

std::vector<Check> checks_for(const ValidationPlan& plan, bool is_program) {
  std::vector<Check> checks{Check::empty_input, Check::no_crash};
  if (is_program)
    checks.insert(checks.end(), {Check::exit_status, Check::in_time, Check::bounded_output});
  checks.insert(checks.end(), {Check::well_formed, Check::derives_text, Check::deterministic});
  if (plan.as)
    checks.insert(checks.end(), {Check::most_frequent, Check::right_word, Check::all_replaced,
                                 Check::stops_last});
  return checks;
}

Judgement judge(const Candidate& candidate, const Text& text, const ValidationPlan& plan,
                Effort effort) {
  Judgement judgement;
  try {
    const Grammar& grammar =
        judgement.grammar.emplace(grammar_of_text(candidate, text, effort.hasty));
    record(judgement, Check::no_crash, Check::derives_text);
    if (effort.twice) check_repeatable(judgement, grammar, candidate, text, effort.hasty);
    if (plan.as) check_legal(judgement, oracle::audit(text, grammar, *plan.as, plan.counting));
    if (!text.empty())
      check_bounds(judgement, text, size_without_terminals(grammar), plan.counting);
  } catch (const Failure& failure) {
    record(judgement, Check::no_crash, Check::derives_text, &failure);
  }
  return text.empty() ? as_empty_input(judgement) : judgement;
}

}  // namespace mrrepair::detail
