// From the states of shards to a result.
#include <fmt/format.h>

#include <algorithm>

#include "mrrepair/detail/wording.hpp"
#include "state.hpp"

namespace mrrepair::detail {
namespace {

/// What the texts are, without their counts.
Stage stage_of(const std::vector<ShardState>& shards) {
  const SearchId& id = shards.front().id;
  Stage stage{.alphabet = id.alphabet};
  if (id.strategy != Strategy::exhaustive) {
    stage.source = Stage::Source::random;
    stage.noun = id.strategy == Strategy::random ? "random text" : "mutated text";
    stage.detail = " of up to " + counted(id.max_length, "symbol");
  } else if (id.min_length != 0) {
    stage.detail = " of its family";
  } else if (shards.size() == id.shard_count) {
    stage.source = Stage::Source::all_texts;
  }
  if (id.alphabet != 0) stage.detail += " over " + counted(id.alphabet, "symbol");
  if (shards.size() == id.shard_count) return stage;
  std::vector<std::string> names;
  for (const ShardState& shard : shards) names.push_back(shard_name(shard.shard, id.shard_count));
  stage.detail +=
      fmt::format(" (shard{} {} only)", names.size() == 1 ? "" : "s", fmt::join(names, ", "));
  return stage;
}

}  // namespace

Joined join_shards(const std::vector<ShardState>& shards) {
  const SearchId& id = shards.front().id;
  std::vector<Findings> levels;
  std::size_t whole_levels = std::numeric_limits<std::size_t>::max();
  bool has_whole_unit = false;
  for (const ShardState& shard : shards) {
    levels.resize(std::max({levels.size(), shard.levels.size(), shard.level + 1}));
    for (std::size_t i = 0; i < shard.levels.size(); ++i) {
      levels[i].join(shard.levels[i]);
      has_whole_unit = has_whole_unit || shard.levels[i].counts.cases > 0;
    }
    levels[shard.level].join(shard.cut_off);
    whole_levels = std::min(whole_levels, shard.level);
  }

  Joined joined{stage_of(shards)};
  Stage& stage = joined.stage;
  Findings& total = joined.findings;
  joined.complete = std::ranges::all_of(shards, &ShardState::finished);
  for (std::size_t level = 0; level < levels.size() && !total.failing; ++level) {
    total.join(levels[level]);
    stage.longer_cases += levels[level].counts.cases;
    if (total.failing) joined.complete = level < whole_levels;
    if (stage.source != Stage::Source::all_texts || level >= whole_levels ||
        total.counts.undecided + total.counts.sampled > 0)
      continue;
    joined.exhaustive_length = level;
    if (total.failing) continue;
    stage.decided_to = level;
    stage.longer_cases = 0;
  }
  stage.counts = total.counts;
  // A search without an end has done what was asked when its time is over, if it got anywhere.
  const bool is_endless = id.strategy != Strategy::exhaustive && id.cases == 0;
  stage.finished = joined.complete || total.failing || (is_endless && has_whole_unit);
  if (id.strategy == Strategy::exhaustive && total.counts.undecided > 0) joined.complete = false;
  return joined;
}

void explain_failure(const Claim& claim, const Text& text, const Context& context,
                     std::optional<Counterexample>& found, std::optional<Counterexample>& error) {
  Outcome outcome = check_safely(claim, text, context);
  const bool failed = outcome.failed();
  // A merge of shards does not know how far their budget was raised, so it may have less.
  const bool is_over_budget = outcome.kind == Outcome::Kind::incomplete;
  if (is_over_budget) outcome.explanation = "it failed the check; to see how, raise the budget";
  if (outcome.kind == Outcome::Kind::pass || outcome.kind == Outcome::Kind::vacuous)
    outcome.explanation = "the text failed the check once, and not when it was checked again";
  (failed || is_over_budget ? found : error) = explained(claim, text, std::move(outcome), context);
}

SearchResult result_of(const std::vector<ShardState>& shards, const Claim* claim,
                       const Context& context) {
  const SearchId& id = shards.front().id;
  const Joined joined = join_shards(shards);
  const auto& [counts, failing, error] = joined.findings;
  Evidence evidence{shards.front().terms, {joined.stage}};
  SearchResult result{.goal = id.goal,
                      .is_claim = id.is_claim,
                      .strategy = id.strategy,
                      .complete = joined.complete,
                      .cases = counts.cases,
                      .nonvacuous = counts.nonvacuous,
                      .undecided = counts.undecided,
                      .exhaustive_length = joined.exhaustive_length,
                      .alphabet = id.alphabet,
                      .reading = evidence.terms.reading,
                      .error = error};
  if (failing && !error && claim == nullptr) {
    result.counterexample = {.symbols = *failing, .kind = natural_kind(*failing)};
  } else if (failing && !error) {
    const bool is_short = id.strategy == Strategy::exhaustive;
    explain_failure(*claim, is_short ? *failing : shrink_failure(*claim, *failing, context),
                    context, result.counterexample, result.error);
  }
  if (result.counterexample) evidence.failing_length = result.counterexample->symbols.size();
  evidence.erred = result.error.has_value();

  BestTexts best;
  std::uint64_t narrow_cases = 0;
  for (const ShardState& shard : shards) {
    best.join(shard.best);
    narrow_cases += shard.narrow_cases;
  }
  result.best = best.list();
  for (BestText& text : result.best) {
    text.exact = evidence.terms.ignores_names && result.exhaustive_length &&
                 text.symbols.size() <= *result.exhaustive_length;
  }
  if (narrow_cases > 0 && result.reading && result.reading->placement == Placement::any) {
    evidence.terms.limits +=
        fmt::format("; but release 1.0.0 checked the first {} with left-to-right placement only",
                    counted(narrow_cases, "text"));
  }
  const Ruling ruling = rule_on(evidence);
  result.verdict = ruling.verdict;
  result.scope = ruling.scope;
  return result;
}

SearchResult result_of(const std::vector<ShardState>& shards) {
  static const Context usual;
  return result_of(shards, nullptr, usual);
}

}  // namespace mrrepair::detail
