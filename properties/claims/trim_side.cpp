// The paper leaves free which end MR-RePair trims. The choice can change the size.
#include <fmt/format.h>

#include "catalogue.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome sides_differ(const Text& text, const Context& context) {
  const oracle::RunGraph first(text, {.counting = context.options.counting, .trim = Trim::first},
                               context.state_budget);
  const oracle::RunGraph last(text, {.counting = context.options.counting, .trim = Trim::last},
                              context.state_budget);
  if (!first.complete() || !last.complete()) return too_many_runs();
  if (first.state_count() == 1) return Outcome::vacuous("nothing repeats");
  if (first.sizes() == last.sizes()) return Outcome::pass();
  const auto telling_run = first.sizes().front() != last.sizes().front()
                               ? &oracle::RunGraph::smallest
                               : &oracle::RunGraph::largest;
  return Outcome::fail(
             "MR-RePair reaches the sizes {{{}}} if it drops the first symbol, and {{{}}} if it "
             "drops the last",
             fmt::join(first.sizes(), ", "), fmt::join(last.sizes(), ", "))
      .showing("MR-RePair, dropping the first", (first.*telling_run)())
      .showing("MR-RePair, dropping the last", (last.*telling_run)());
}

}  // namespace

Claim trim_side() {
  return {.id = "trim-side",
          .statement = "the trim side can change the size",
          .expected = Verdict::witnessed,
          .check = sides_differ,
          .random_length = 24,
          .follows_counting = true};
}

}  // namespace mrrepair::detail
