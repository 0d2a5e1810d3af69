// Theorem 2: RePair's grammars have one size if they are generated in the same MR-order.
#include "catalogue.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome shadows_have_one_size(const Grammar& /*run*/, const std::vector<Grammar>& shadows) {
  const Grammar& first = shadows.at(0);
  for (const Grammar& shadow : shadows) {
    if (size_without_terminals(shadow) != size_without_terminals(first)) {
      return Outcome::fail("two shadows of one run differ in size")
          .showing("One shadow", first)
          .showing("Another", shadow);
    }
  }
  return Outcome::pass();
}

Outcome literal(const Text& text, const Context& context) {
  const oracle::RunGraph runs = all_runs(text, Algorithm::repair, context);
  if (!runs.complete()) return too_many_runs();
  if (runs.state_count() == 1) return Outcome::vacuous("nothing repeats");
  if (!has_one_mr_order(runs, context)) return Outcome::vacuous("there are several MR-orders");
  if (runs.sizes().size() == 1) return Outcome::pass();
  return Outcome::fail(
             "every phase of every run has just one most frequent maximal repeat, so there is just "
             "one MR-order. Yet RePair's runs have sizes {} and {}",
             runs.sizes().front(), runs.sizes().back())
      .showing("RePair, a smallest run", runs.smallest())
      .showing("RePair, a largest run", runs.largest());
}

}  // namespace

Claim theorem_2() {
  return {.id = "theorem-2",
          .statement = "shadows of one run have one size",
          .check =
              [](const Text& text, const Context& context) {
                return for_all_shadowed_runs(text, context, shadows_have_one_size);
              },
          .random_length = 16};
}

Claim theorem_2_literal() {
  return {.id = "theorem-2-literal",
          .statement = "one MR-order gives one RePair size",
          .expected = Verdict::refuted,
          .check = literal,
          .random_length = 24,
          .follows_counting = true,
          .remedy =
              "In a repeat that overlaps itself, RePair still chooses which side gets the shared "
              "symbol, and the MR-order does not record that. "
              "theorem-2 holds: all runs that shadow one MR-RePair run have one size."};
}

}  // namespace mrrepair::detail
