// Turns a claim or an objective, and a plan, into a shard's run.
#include <cmath>

#include "../runner/shard_run.hpp"
#include "annealing/annealed_space.hpp"
#include "mrrepair/detail/errors.hpp"

namespace mrrepair {
namespace {

using detail::fail;
using detail::SearchId;

constexpr std::size_t longest_text = 256;

/// Days of work for one machine, even for the fastest objective.
constexpr double too_many_texts = 1e11;

SearchId identify(std::string goal, const SearchPlan& plan) {
  const bool exhaustive = plan.strategy == Strategy::exhaustive;
  const bool climbs = plan.strategy == Strategy::guided || plan.strategy == Strategy::annealed;
  SearchId id{.goal = std::move(goal),
              .strategy = plan.strategy,
              .alphabet = plan.alphabet,
              .shard_count = plan.shard.count};
  id.max_length = plan.max_length != 0 ? plan.max_length : exhaustive ? 12 : 60;
  if (id.max_length > longest_text)
    fail("a search takes texts of up to {} symbols, not {}", longest_text, id.max_length);
  if (plan.shard.count == 0 || plan.shard.index > plan.shard.count)
    fail("there is no shard {}/{}", plan.shard.index, plan.shard.count);
  if (plan.min_length != 0 && !climbs)
    fail("only a guided search takes a least length, or an annealed one");
  if (plan.min_length > id.max_length)
    fail("the least length {} is over the greatest, {}", plan.min_length, id.max_length);
  if (exhaustive && plan.cases != 0)
    fail("only a random or guided search takes a number of cases, or an annealed one");
  if (exhaustive) return id;
  if (climbs) {
    id.min_length =
        plan.min_length != 0 ? plan.min_length : std::min<std::size_t>(20, (id.max_length + 1) / 2);
  }
  id.cases = plan.cases != 0 || plan.seconds > 0 ? plan.cases : 1'000'000;
  id.seed = plan.seed;
  return id;
}

/// A search that cannot finish still runs if it can end early, or can be resumed.
void check_size(const SearchId& id, const detail::Space& space, const SearchPlan& plan) {
  const double count = space.text_count();
  if (count / static_cast<double>(id.shard_count) < too_many_texts) return;
  const std::string size =
      fmt::format("this search may be too large to finish: it has {} texts",
                  std::isfinite(count) ? fmt::format("{:.3g}", count) : "over 1e308");
  if (plan.seconds == 0 && plan.state.empty() && id.expected == Verdict::holds) {
    fail("{}; lower --max-length or --alphabet, or give --time or --state", size);
  }
  if (plan.warn) plan.warn(size + "; it goes from the shortest up");
}

}  // namespace

SearchResult search(const Claim& claim, const SearchPlan& plan, const Context& context) {
  if (plan.strategy == Strategy::annealed)
    fail("an annealed search maximizes an objective, and takes no claim");
  SearchId id = identify(claim.id, plan);
  if (!claim.follows_counting && context.options.counting != Counting::overlapping) {
    fail("{} is stated for overlapping counts only", claim.id);
  }
  id.is_claim = true;
  id.expected = claim.expected;
  std::vector<Text> family;
  if (!claim.about_all_texts) {
    if (plan.strategy != Strategy::exhaustive || !claim.family)
      fail("{} is about a family of texts, which only an exhaustive search lists", claim.id);
    id.min_length = 1;  // Its levels are not lengths.
    id.max_length = plan.max_length;
    id.alphabet = 0;
    family = claim.family();
    std::erase_if(family, [&](const Text& text) {
      return plan.max_length != 0 && text.size() > plan.max_length;
    });
    if (family.empty())
      fail("no text of the family of {} is as short as {}", claim.id, plan.max_length);
  }
  const auto space =
      claim.about_all_texts ? detail::make_space(id) : detail::make_space(std::move(family), false);
  check_size(id, *space, plan);
  return detail::result_of(detail::run_shard(detail::task_of(claim, context, id), *space, plan),
                           &claim, context);
}

SearchResult maximize(const Objective& objective, const SearchPlan& plan) {
  const SearchId id = identify(objective.id, plan);
  const bool anneals = plan.strategy == Strategy::annealed;
  const auto space = anneals ? detail::make_annealed_space(id, objective) : detail::make_space(id);
  check_size(id, *space, plan);

  const auto make_judge = [&](detail::Findings& found, detail::BestTexts& best) {
    return [&](const Text& text) {
      std::optional<double> value;
      try {
        value = objective.value(text);
      } catch (const oracle::OverBudget&) {
        value.reset();
      }
      if (value && !std::isfinite(*value)) value.reset();
      ++found.counts.cases;
      ++(value ? found.counts.nonvacuous : found.counts.undecided);
      if (value) best.add(*value, text);
      return value;
    };
  };
  // The second way to a value would not agree with a lower bound. The audit checks each run.
  detail::Task task{id, detail::objective_terms(objective.ignores_names, objective.reading),
                    make_judge, anneals ? nullptr : objective.confirm};
  // Over two symbols there are as many prefixes as texts, and judging them costs more than it
  // saves.
  if (id.strategy == Strategy::exhaustive && id.alphabet != 2)
    task.upper_bound = objective.upper_bound;
  return detail::result_of(detail::run_shard(task, *space, plan));
}

}  // namespace mrrepair
