// Theorem 5 in general: every MR-RePair run is in step with some RePair run, and every such pair
// has ½·g_rp < g_mr ≤ g_rp.
#include <map>
#include <set>

#include "catalogue.hpp"
#include "mrrepair/audit.hpp"
#include "support/phases.hpp"
#include "support/shadows.hpp"

namespace mrrepair::detail {
namespace {

Outcome within_bounds(std::size_t g_rp, std::size_t g_mr) {
  if (g_rp < 2 * g_mr && g_mr <= g_rp) return Outcome::pass();
  return Outcome::fail("two runs in step have g_rp = {} and g_mr = {}", g_rp, g_mr);
}

/// A shadow has the working text of its run after each rule. So the two are in step if each of the
/// shadow's steps has the frequency of the rule that it builds.
Outcome the_engine_has_a_partner(const Text& text, const Context& context) {
  Statistics statistics;
  const Grammar run =
      context.engine(text, engine_options(context, Algorithm::mr_repair), &statistics);
  const Grammar shadow = shadow_of(run, Bracketing::rightwards);
  std::vector<std::uint32_t> frequencies;
  for (std::size_t k = 0; k < run.rules.size(); ++k)
    frequencies.insert(frequencies.end(), run.rules[k].size() - 1, statistics.frequencies.at(k));
  const oracle::Audit audit = context.audit(text, shadow, Algorithm::repair, Counting::overlapping);
  Outcome outcome =
      audit.legal() && audit.frequencies == frequencies
          ? within_bounds(size_without_terminals(shadow), size_without_terminals(run))
          : Outcome::fail("the shadow of the engine's run is no RePair run in step with it");
  if (!outcome.failed()) return passed_on("the engine's run with one RePair run in step");
  return std::move(outcome).showing("MR-RePair", run).showing("Its shadow", shadow);
}

Outcome every_run_has_partners(const Text& text, const Context& context) {
  Budget budget(context.state_budget);
  Explorer repair(widest_reading(Algorithm::repair), budget);
  Explorer mr_repair(widest_reading(Algorithm::mr_repair), budget);
  // For each working text, the lengths of the rules with which two runs in step get there.
  std::map<Text, std::set<std::pair<std::size_t, std::size_t>>> reached{
      {canonical(text), {{0, 0}}}};
  Outcome outcome =
      on_every_phase_start(text, mr_repair, [&](const Text& start, const auto& phases) {
        const auto so_far = std::move(reached.extract(canonical(start)).mapped());
        std::multimap<std::vector<std::size_t>, Grammar> by_cut;
        for (Grammar& phase : repair.first_phases(start))
          by_cut.emplace(piece_lengths(phase), phase);
        for (const Grammar& phase : phases) {
          const auto [first, last] = by_cut.equal_range(piece_lengths(phase));
          if (first == last)
            return Outcome::fail("no RePair phase cuts like this one")
                .showing("MR-RePair's phase", phase);
          for (auto partner = first; partner != last; ++partner) {
            if (!isomorphic(partner->second.start, phase.start))
              return Outcome::fail("two phases cut alike, and end differently");
            budget.spend(start.size() + 8 * so_far.size());
            auto& next = reached[canonical(phase.start)];
            for (const auto& [rp, mr] : so_far)
              next.emplace(rp + rules_length(partner->second), mr + rules_length(phase));
          }
        }
        return Outcome::pass();
      });
  if (outcome.failed()) return outcome;
  for (const auto& [start_rule, lengths] : reached) {  // Only the ends of runs are left.
    for (const auto& [rp, mr] : lengths) {
      if (Outcome end = within_bounds(rp + start_rule.size(), mr + start_rule.size()); end.failed())
        return end;
    }
  }
  return outcome;
}

Outcome runs_in_step_keep_the_bounds(const Text& text, const Context& context) {
  if (!has_repeated_pair(text)) return nothing_repeats();
  Outcome by_engine = the_engine_has_a_partner(text, context);
  if (by_engine.failed() || text.size() > longest_explored) return by_engine;
  return every_run_has_partners(text, context);
}

}  // namespace

Claim theorem_5_in_step() {
  return {.id = "theorem-5-in-step",
          .statement =
              "Every MR-RePair run is in step with some RePair run, and two such runs on a text "
              "that is not empty have ½·g_rp < g_mr ≤ g_rp.",
          .check = runs_in_step_keep_the_bounds,
          .random_length = 24,
          .source = "Theorem 5",
          .reading = Reading::widest,
          .ignores_names = true};
}

}  // namespace mrrepair::detail
