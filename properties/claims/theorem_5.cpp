// Theorem 5: in the same MR-order, ½·g_rp < g_mr ≤ g_rp. Here as worded, and for shadows.
#include "catalogue.hpp"
#include "support/shadows.hpp"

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

Outcome theorem_5_as_worded(const Text& text, const Context& context) {
  Budget budget(context.state_budget);
  Explorer repair(reading_of(context, Algorithm::repair), budget);
  if (!has_one_repeat_at_a_time(text, repair, context))
    return Outcome::vacuous("the most frequent maximal repeat is not always unique");
  const RunSizes g_rp = repair.sizes(text);
  const RunSizes g_mr = Explorer(reading_of(context, Algorithm::mr_repair), budget).sizes(text);
  if (g_mr.all.back() <= g_rp.all.front()) return Outcome::pass("every run");
  return Outcome::fail(
             "each phase of each RePair run begins with just one most frequent maximal repeat. Yet "
             "MR-RePair gives g_mr = {}, and RePair can give g_rp = {}",
             g_mr.all.back(), g_rp.all.front())
      .showing("MR-RePair", g_mr.largest)
      .showing("RePair", g_rp.smallest);
}

}  // namespace

Claim theorem_5() {
  return {.id = "theorem-5",
          .statement =
              "A special case: each shadow of an MR-RePair run is a RePair run, with g_rp − g_mr = "
              "Σ(|rule| − 2) and ½·g_rp < g_mr ≤ g_rp.",
          .check =
              [](const Text& text, const Context& context) {
                return for_all_shadowed_runs(text, context, shadows_are_within_bounds);
              },
          .random_length = 16,
          .source = "Theorem 5",
          .reading = Reading::widest,
          .ignores_names = true};
}

Claim theorem_5_literal() {
  return {
      .id = "theorem-5-literal",
      .statement =
          "As worded: if there is never more than one most frequent maximal repeat to select, g_mr "
          "≤ g_rp for all runs.",
      .expected = Verdict::refuted,
      .check = theorem_5_as_worded,
      .random_length = 24,
      .follows_counting = true,
      .remedy =
          "In a repeat that overlaps itself, RePair may give the shared symbol to the other "
          "side than MR-RePair's trim does. The theorem is true if the same MR-order means that "
          "the runs are in step (theorem-5-in-step).",
      .source = "Theorem 5",
      .reading = Reading::as_asked,
      .ignores_names = true};
}

}  // namespace mrrepair::detail
