// Runs one shard of a search on all cores, saving as it goes.
#pragma once

#include "strategies.hpp"

namespace mrrepair::detail {

/// Makes the judge that records one unit's findings.
using JudgeMaker = std::function<Judge(Findings&, BestTexts&)>;

/// Returns this shard's state or, if the plan has an `exchange`, those of all shards. If given,
/// `confirm` checks the best texts at the end; a disagreement throws std::logic_error.
std::vector<ShardState> run_shard(const SearchId& id, const Space& space, const SearchPlan& plan,
                                  const JudgeMaker& make_judge,
                                  const Objective::Function& confirm = {});

}  // namespace mrrepair::detail
