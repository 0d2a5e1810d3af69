// Takes a compressor through the stages, and keeps the shortest failure of each kind.
#include <fmt/format.h>

#include <algorithm>
#include <mutex>
#include <utility>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/parallel.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"
#include "suite.hpp"

namespace mrrepair {
namespace detail {
namespace {

using Kind = Outcome::Kind;

/// A stage, or the shrinking of one failure, ends once it has waited this long for hangs.
constexpr double patience_seconds = 8;

bool is_plainer(const Text& text, const std::optional<Text>& than) {
  const auto rank = [](const Text& t) {
    const bool is_letters = std::ranges::all_of(t, [](Symbol s) { return s >= 'a' && s <= 'z'; });
    return std::tuple<std::size_t, bool, const Text&>(t.size(), !is_letters, t);
  };
  return !than || rank(text) < rank(*than);
}

class Validator {
 public:
  Validator(const Candidate& candidate, const ValidationPlan& plan)
      : candidate_(candidate), plan_(plan) {}

  Validation operator()(bool is_program) {
    std::vector<std::string> scopes;
    for (const Stage& stage : stages(plan_))
      scopes.push_back(run_stage(stage) ? stage.scope : stage.scope + " (cut short)");
    scope_ = fmt::format("{}", fmt::join(scopes, ", "));

    Validation validation{.seed = plan_.seed};
    for (const Check check : checks_for(plan_, is_program))
      validation.checks.push_back(report(check));
    validation.bounds = {report(Check::at_most_repair), report(Check::over_half_repair)};
    validation.comparisons = {comparison(0), comparison(1)};
    return validation;
  }

 private:
  static constexpr std::array rivals{Algorithm::repair, Algorithm::mr_repair};

  struct Row {
    CaseCounts counts;
    std::optional<Text> failing;
    std::string explanation;
  };

  /// False if hangs cut it short.
  bool run_stage(const Stage& stage) {
    constexpr std::size_t repeat_every = 4;
    double seconds_lost = 0;
    std::size_t done = 0;
    const std::size_t begun = run_in_order(stage.texts.size(), plan_.jobs, [&](std::size_t i) {
      const Text& text = stage.texts[i];
      const Judgement judgement = judge(
          candidate_, text, plan_, {.twice = i % repeat_every == 0 || stage.texts.size() < 100});
      const std::array orders{size_order(text, judgement.grammar, 0),
                              size_order(text, judgement.grammar, 1)};
      const std::scoped_lock lock(mutex_);
      record(text, judgement, orders);
      if (plan_.progress) plan_.progress(stage.scope, ++done, stage.texts.size());
      // The first hang takes the whole time limit, however long that is. It is not held against the
      // stage.
      if (std::exchange(has_hung_, has_hung_ || judgement.seconds_lost > 0) &&
          judgement.seconds_lost > 0) {
        seconds_lost += judgement.kind(Check::in_time) == Kind::fail
                            ? std::min(judgement.seconds_lost, patience_seconds / 4)
                            : judgement.seconds_lost;
      }
      return seconds_lost < patience_seconds;
    });
    cut_short_ = cut_short_ || begun < stage.texts.size();
    return begun == stage.texts.size();
  }

  /// 0 for a win, 1 for a tie and 2 for a loss. Nothing without a grammar.
  [[nodiscard]] std::optional<std::size_t> size_order(const Text& text,
                                                      const std::optional<Grammar>& grammar,
                                                      std::size_t rival) const {
    if (!grammar) return std::nullopt;
    const std::size_t ours = size_without_terminals(*grammar);
    const std::size_t theirs =
        size_without_terminals(build_grammar(text, {rivals[rival], plan_.counting}));
    return ours < theirs ? 0 : ours == theirs ? 1 : 2;
  }

  void record(const Text& text, const Judgement& judgement,
              const std::array<std::optional<std::size_t>, 2>& orders) {
    for (std::size_t i = 0; i < check_count; ++i) {
      Row& row = rows_[i];
      row.counts.add({judgement.kinds[i]});
      if (judgement.kinds[i] == Kind::fail && is_plainer(text, row.failing)) {
        row.failing = text;
        row.explanation = judgement.explanations[i];
      }
    }
    for (std::size_t rival = 0; rival < rivals.size(); ++rival) {
      if (const auto order = orders[rival]) {
        Tally& tally = tallies_[rival][*order];
        ++tally.count;
        if (is_plainer(text, tally.shortest)) tally.shortest = text;
      }
    }
  }

  /// The empty text has a check of its own, and the given texts of a replay stay as they are.
  [[nodiscard]] Text shrunk(
      const Text& text, Effort effort, std::size_t calls,
      const std::function<bool(const Text&, const Judgement&)>& is_alike) const {
    if (!plan_.inputs.empty()) return text;
    double seconds_lost = 0;
    return generators::shrink(
        text,
        [&](const Text& smaller) {
          if (smaller.empty() || seconds_lost >= patience_seconds) return false;
          const Judgement judgement = judge(candidate_, smaller, plan_, effort);
          seconds_lost += judgement.seconds_lost;
          return is_alike(smaller, judgement);
        },
        text.size() > 10'000 ? 60 : calls);
  }

  [[nodiscard]] Counterexample counterexample(Check check, const Text& failing,
                                              const std::string& explanation) const {
    const bool twice = check == Check::deterministic;
    const Text text =
        shrunk(failing, {.twice = twice}, 2000, [&](const Text&, const Judgement& judgement) {
          return judgement.kind(check) == Kind::fail || judgement.kind(check) == Kind::incomplete;
        });
    Counterexample found{failing, explanation, {}, "", natural_kind(failing)};
    if (text == failing && (check == Check::in_time || text.empty())) return found;
    const Judgement again = judge(candidate_, text, plan_, {.twice = twice, .hasty = false});
    if (again.kind(check) != Kind::fail) return found;  // It does not fail every time.
    found = {text, again.explanations[static_cast<std::size_t>(check)], {}, "", natural_kind(text)};
    if (again.grammar) found.exhibits.push_back({"Its grammar", *again.grammar, plan_.counting});
    return found;
  }

  [[nodiscard]] Report report(Check check) const {
    const Row& row = rows_[static_cast<std::size_t>(check)];
    Report result{std::string(info(check).id),
                  std::string(info(check).statement),
                  Verdict::holds,
                  Verdict::holds,
                  row.counts.cases,
                  row.counts.nonvacuous,
                  scope_};
    if (check == Check::empty_input) result.scope = "the empty text";
    if (check == Check::deterministic && plan_.inputs.empty())
      result.scope = "a quarter of those texts, or more";
    if (check >= Check::at_most_repair) result.scope = "those of up to 24 symbols";
    if (row.failing) {
      result.verdict = Verdict::refuted;
      result.counterexample = counterexample(check, *row.failing, row.explanation);
      result.scope = fmt::format("fails at n = {}", grouped(result.counterexample->symbols.size()));
    } else if (row.counts.nonvacuous == 0) {
      result.verdict = Verdict::vacuous;
      const bool left_out = check == Check::empty_input && !plan_.inputs.empty();
      result.scope = left_out ? "not among the given texts" : "no text got this far";
    } else if (check != Check::empty_input && (cut_short_ || row.counts.undecided > 0)) {
      result.verdict = Verdict::incomplete;
    }
    return result;
  }

  [[nodiscard]] SizeComparison comparison(std::size_t rival) const {
    std::array<Tally, 3> tallies = tallies_[rival];
    for (std::size_t order = 0; order < tallies.size(); ++order) {
      std::optional<Text>& shortest = tallies[order].shortest;
      if (!shortest || shortest->size() <= std::max(plan_.exhaustive + 1, plan_.two_symbols))
        continue;
      shortest = shrunk(*shortest, {}, 200, [&](const Text& text, const Judgement& judgement) {
        return size_order(text, judgement.grammar, rival) == order;
      });
    }
    return {std::string(name(rivals[rival])), tallies[0], tallies[1], tallies[2]};
  }

  const Candidate& candidate_;
  const ValidationPlan& plan_;
  std::mutex mutex_;
  std::array<Row, check_count> rows_;
  std::array<std::array<Tally, 3>, rivals.size()> tallies_;
  bool has_hung_ = false;
  bool cut_short_ = false;
  std::string scope_;
};

}  // namespace

Validation run_validation(const Candidate& candidate, const ValidationPlan& plan, bool is_program) {
  return Validator(candidate, plan)(is_program);
}

}  // namespace detail

bool Validation::passed() const {
  return std::ranges::none_of(checks, [](const Report& report) {
    return report.verdict == Verdict::refuted || report.verdict == Verdict::incomplete;
  });
}

Validation validate(const Compressor& compressor, const ValidationPlan& plan) {
  const auto candidate = [&](const Text& text, bool /*hasty*/) {
    try {
      return compressor(text);
    } catch (const std::exception& error) {
      throw detail::Failure{detail::Check::no_crash,
                            "it threw: " + detail::printable(error.what())};
    }
  };
  return detail::run_validation(candidate, plan, false);
}

std::vector<std::string> check_ids(const ValidationPlan& plan) {
  std::vector<std::string> ids;
  for (const detail::Check check : detail::checks_for(plan, false))
    ids.emplace_back(detail::info(check).id);
  return ids;
}

}  // namespace mrrepair
