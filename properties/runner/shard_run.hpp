// Takes a claim or an objective through one shard of a space of texts, saving as it goes.
#pragma once

#include "spaces.hpp"

namespace mrrepair::detail {

struct Task {
  SearchId id;
  Terms terms;
  /// Makes the judge that records one unit's findings.
  std::function<Judge(Findings&, BestTexts&)> make_judge;
  /// If set, it checks the best texts at the end. A disagreement throws std::logic_error.
  Objective::Function confirm;
  /// If not, the level with a failing text is finished, so that shards agree on the plainest one.
  bool stops_at_first_failure = false;
  std::string name = "texts";  ///< For the progress line.
  /// For an exhaustive search, whose levels are lengths.
  decltype(Objective::upper_bound) upper_bound;
};

/// `id` tells which texts. The task refers to the claim and the context.
Task task_of(const Claim& claim, const Context& context, SearchId id);

/// Returns this shard's state or, if the plan has an `exchange`, those of all shards.
std::vector<ShardState> run_shard(const Task& task, const Space& space, const SearchPlan& plan);

}  // namespace mrrepair::detail
