// Theorem 5: in the same MR-order, ½·g_rp < g_mr ≤ g_rp.
// Theorem 6: in different MR-orders, MR-RePair can be the larger.
#include "catalogue.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome shadows_are_within_bounds(const Grammar& run, const std::vector<Grammar>& shadows) {
  const std::size_t g_mr = size_without_terminals(run);
  const std::size_t excess = rules_length(run) - 2 * run.rules.size();  // Σ(|rule| − 2)
  for (const Grammar& shadow : shadows) {
    const std::size_t g_rp = size_without_terminals(shadow);
    if (g_rp == g_mr + excess && g_rp < 2 * g_mr && g_mr <= g_rp) continue;
    return Outcome::fail("g_rp = {}, g_mr = {}, and Σ(|rule| − 2) = {}", g_rp, g_mr, excess)
        .showing("MR-RePair", run)
        .showing("Its shadow", shadow);
  }
  return Outcome::pass();
}

/// Fails if some MR-RePair run is larger than some RePair run.
Outcome is_never_larger(const Text& text, const Context& context, bool only_with_one_order) {
  const oracle::RunGraph repair = all_runs(text, Algorithm::repair, context);
  if (!repair.complete()) return too_many_runs();
  if (repair.state_count() == 1) return Outcome::vacuous("nothing repeats");
  if (only_with_one_order && !has_one_mr_order(repair, context))
    return Outcome::vacuous("there are several MR-orders");
  const oracle::RunGraph mr_repair = all_runs(text, Algorithm::mr_repair, context);
  if (!mr_repair.complete()) return too_many_runs();
  const std::size_t g_mr = mr_repair.sizes().back();
  const std::size_t g_rp = repair.sizes().front();
  if (g_mr <= g_rp) return Outcome::pass();
  const std::string_view premise =
      only_with_one_order ? "every phase of every RePair run has just one most frequent maximal "
                            "repeat, so there is just one MR-order. Yet "
                          : "";
  return Outcome::fail("{}MR-RePair gives g_mr = {}, and RePair can give g_rp = {}", premise, g_mr,
                       g_rp)
      .showing("MR-RePair", mr_repair.largest())
      .showing("RePair", repair.smallest());
}

}  // namespace

Claim theorem_5() {
  return {.id = "theorem-5",
          .statement = "½·g_rp < g_mr ≤ g_rp for every shadow",
          .check =
              [](const Text& text, const Context& context) {
                return for_all_shadowed_runs(text, context, shadows_are_within_bounds);
              },
          .random_length = 16};
}

Claim theorem_5_literal() {
  return {.id = "theorem-5-literal",
          .statement = "one MR-order gives g_mr ≤ g_rp",
          .expected = Verdict::refuted,
          .check = [](const Text& text,
                      const Context& context) { return is_never_larger(text, context, true); },
          .random_length = 24,
          .follows_counting = true,
          .remedy =
              "In a repeat that overlaps itself, RePair may give the shared symbol to the other "
              "side than MR-RePair's trim does. "
              "theorem-5 holds: the bounds are true for every RePair run that shadows the "
              "MR-RePair run."};
}

Claim theorem_6() {
  return {.id = "theorem-6",
          .statement = "in other orders g_mr > g_rp can be",
          .expected = Verdict::witnessed,
          .check = [](const Text& text,
                      const Context& context) { return is_never_larger(text, context, false); },
          .random_length = 24,
          .follows_counting = true};
}

}  // namespace mrrepair::detail
