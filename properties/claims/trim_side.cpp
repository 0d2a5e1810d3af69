// The paper leaves free which end MR-RePair trims. The choice can change the size.
#include <fmt/format.h>

#include "catalogue.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome sides_differ(const Text& text, const Context& context) {
  Budget budget(context.state_budget);
  const auto sizes_with = [&](Trim trim) {
    Options reading = reading_of(context, Algorithm::mr_repair);
    reading.trim = trim;
    return Explorer(reading, budget).sizes(text);
  };
  const RunSizes first = sizes_with(Trim::first);
  if (first.smallest.rules.empty()) return nothing_repeats();
  const RunSizes last = sizes_with(Trim::last);
  if (first.all == last.all) return Outcome::pass("every run");
  const auto telling_run =
      first.all.front() != last.all.front() ? &RunSizes::smallest : &RunSizes::largest;
  return Outcome::fail(
             "MR-RePair reaches the sizes {{{}}} if it drops the first symbol, and {{{}}} if it "
             "drops the last",
             fmt::join(first.all, ", "), fmt::join(last.all, ", "))
      .showing("MR-RePair, dropping the first", first.*telling_run)
      .showing("MR-RePair, dropping the last", last.*telling_run);
}

}  // namespace

Claim trim_side() {
  return {.id = "trim-side",
          .statement =
              "The paper leaves free which end of a repeat MR-RePair trims. On some text, that "
              "choice changes the sizes.",
          .expected = Verdict::witnessed,
          .check = sides_differ,
          .random_length = 24,
          .follows_counting = true,
          .source = "The definition of MR-RePair",
          .reading = Reading::both_trims,
          .ignores_names = true};
}

}  // namespace mrrepair::detail
