// From the states of shards to a result.
#include <algorithm>

#include "state.hpp"

namespace mrrepair::detail {

SearchResult join_shards(const std::vector<ShardState>& shards) {
  const SearchId& id = shards.front().id;
  std::vector<Findings> levels;
  BestTexts best;
  std::size_t whole_levels = std::numeric_limits<std::size_t>::max();
  for (const ShardState& shard : shards) {
    levels.resize(std::max(levels.size(), shard.levels.size()));
    for (std::size_t i = 0; i < shard.levels.size(); ++i) levels[i].join(shard.levels[i]);
    best.join(shard.best);
    whole_levels = std::min(whole_levels, shard.level);
  }

  SearchResult result{id.goal, id.is_claim, id.strategy,
                      std::ranges::all_of(shards, &ShardState::finished)};
  const bool lists_all_texts =
      id.strategy == Strategy::exhaustive && id.min_length == 0 && shards.size() == id.shard_count;
  Findings total;
  for (std::size_t level = 0; level < levels.size() && !total.failing; ++level) {
    total.join(levels[level]);
    if (lists_all_texts && level < whole_levels && total.counts.undecided == 0)
      result.exhaustive_length = level;
    if (total.failing) result.complete = level < whole_levels;
  }
  result.cases = total.counts.cases;
  result.nonvacuous = total.counts.nonvacuous;
  result.undecided = total.counts.undecided;
  result.alphabet = id.alphabet;
  result.best = best.list();
  if (id.strategy == Strategy::exhaustive && result.undecided > 0) result.complete = false;

  // A search without an end has done what was asked when its time is over.
  const bool as_planned = result.complete || (id.strategy != Strategy::exhaustive && id.cases == 0);
  if (total.failing) {
    result.verdict = verdict_of_failure(id.expected);
    result.counterexample = {.symbols = *total.failing, .kind = natural_kind(*total.failing)};
  } else if (as_planned && result.undecided == 0 && id.expected != Verdict::witnessed) {
    result.verdict = result.nonvacuous > 0 ? Verdict::holds : Verdict::vacuous;
  }
  return result;
}

void explain(SearchResult& result, const Claim& claim, const Context& context) {
  if (!result.counterexample) return;
  Text text = result.counterexample->symbols;
  if (result.strategy != Strategy::exhaustive) text = shrink_failure(claim, text, context);
  result.counterexample = explain_failure(claim, text, context);
}

}  // namespace mrrepair::detail
