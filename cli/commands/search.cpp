#include <nlohmann/json.hpp>

#include "arguments.hpp"
#include "mpi_ranks.hpp"
#include "mrrepair/detail/errors.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

SearchResult run_search(const Arguments& arguments, SearchPlan plan) {
  Options options = arguments.options();
  options.jobs = 1;
  plan.seed = arguments.seed;
  plan.jobs = arguments.jobs;
  plan.stop = catch_interrupts();
  if (arguments.claims.empty()) return maximize(objective(arguments.objective, options), plan);
  return search(paper_claim(arguments.claims[0]), plan,
                {.options = options, .state_budget = arguments.max_states});
}

/// Running out of time is the normal end of a random or guided search, but not of an exhaustive
/// one.
bool is_success(const SearchResult& result) {
  if (result.is_claim)
    return result.verdict == Verdict::holds || result.verdict == Verdict::witnessed;
  return result.complete || result.strategy != Strategy::exhaustive;
}

}  // namespace

int search_command(const Arguments& arguments) {
  if (arguments.claims.size() + (arguments.objective.empty() ? 0 : 1) +
          (arguments.merge.empty() ? 0 : 1) !=
      1) {
    detail::fail("search needs just one of --claim ID, --maximize OBJECTIVE and --merge DIR");
  }
  SearchPlan plan = arguments.search;
  Ranks* const ranks = join_ranks();
  if (ranks != nullptr) {
    if (plan.shard.count != 1)
      detail::fail("under mpirun the ranks are the shards; leave out --shard");
    plan.shard = {ranks->rank(), ranks->size()};
    plan.exchange = [ranks](const std::string& message) { return ranks->exchange(message); };
  }
  const bool speaks = ranks == nullptr || ranks->rank() == 0;
  if (speaks) {
    plan.progress = progress_line();
    plan.warn = tell;
  }
  const SearchResult result =
      arguments.merge.empty() ? run_search(arguments, plan) : merge_shards(arguments.merge);
  if (speaks) arguments.json ? print_json(detail::to_json(result)) : print(describe(result));
  if (speaks && ranks == nullptr && plan.shard.count > 1)
    tell("this is one shard; run them all with --state DIR, and then search --merge DIR");
  if (ranks != nullptr) ranks->finish();
  return !speaks || is_success(result) ? as_expected : finding;
}

}  // namespace mrrepair::cli
