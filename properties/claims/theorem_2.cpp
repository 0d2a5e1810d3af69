// Theorem 2: RePair's grammars have one size if they are generated in the same MR-order.
#include <map>

#include "catalogue.hpp"
#include "support/phases.hpp"
#include "support/shadows.hpp"

namespace mrrepair::detail {
namespace {

Outcome costs_two_for_each_join(const Text& start, const Grammar& phase) {
  std::size_t due = 0;
  for (const oracle::Occurrences& piece : words_of(start, phase))
    due += 2 * (piece.word.size() - 1);
  if (rules_length(phase) == due) return Outcome::pass();
  return Outcome::fail("the rules have length {}, but 2·Σ(|word| − 1) is {}", rules_length(phase),
                       due);
}

/// Phases that cut alike add the same, and leave the same text up to renaming. So by induction,
/// runs that are in step have one size.
Outcome the_cut_decides(const Text& start, const std::vector<Grammar>& phases) {
  std::map<std::vector<std::size_t>, const Grammar*> first_with_cut;
  for (const Grammar& phase : phases) {
    if (Outcome outcome = costs_two_for_each_join(start, phase); outcome.failed())
      return std::move(outcome).showing("RePair's phase", phase);
    const Grammar& first = *first_with_cut.try_emplace(piece_lengths(phase), &phase).first->second;
    if (rules_length(first) != rules_length(phase) || !isomorphic(first.start, phase.start)) {
      return Outcome::fail("two phases cut alike, and end differently")
          .showing("One phase", first)
          .showing("Another", phase);
    }
  }
  return Outcome::pass();
}

Outcome in_step(const Text& text, const Context& context) {
  if (!has_repeated_pair(text)) return nothing_repeats();
  Outcome by_engine =
      on_the_engines_phases(text, Algorithm::repair, context, costs_two_for_each_join);
  if (by_engine.failed() || text.size() > longest_explored) return by_engine;
  Budget budget(context.state_budget);
  Explorer repair(widest_reading(Algorithm::repair), budget);
  return on_every_phase_start(text, repair, the_cut_decides);
}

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

Outcome theorem_2_as_worded(const Text& text, const Context& context) {
  Budget budget(context.state_budget);
  Explorer repair(reading_of(context, Algorithm::repair), budget);
  if (!has_one_repeat_at_a_time(text, repair, context))
    return Outcome::vacuous("the most frequent maximal repeat is not always unique");
  const RunSizes sizes = repair.sizes(text);
  if (sizes.all.size() == 1) return Outcome::pass("every run");
  return Outcome::fail(
             "each phase of each run begins with just one most frequent maximal repeat. Yet "
             "RePair's runs have sizes {} and {}",
             sizes.all.front(), sizes.all.back())
      .showing("RePair, a smallest run", sizes.smallest)
      .showing("RePair, a largest run", sizes.largest);
}

}  // namespace

Claim theorem_2_in_step() {
  return {.id = "theorem-2-in-step",
          .statement =
              "RePair runs that are in step have one size, since a phase adds 2·Σ(|word| − 1) over "
              "the words that it replaces.",
          .check = in_step,
          .random_length = 24,
          .source = "Theorem 2",
          .reading = Reading::widest,
          .ignores_names = true};
}

Claim theorem_2() {
  return {.id = "theorem-2",
          .statement = "A special case: all shadows of one MR-RePair run have one size.",
          .check =
              [](const Text& text, const Context& context) {
                return for_all_shadowed_runs(text, context, shadows_have_one_size);
              },
          .random_length = 16,
          .source = "Theorem 2",
          .reading = Reading::widest,
          .ignores_names = true};
}

Claim theorem_2_literal() {
  return {.id = "theorem-2-literal",
          .statement =
              "As worded: if there is never more than one most frequent maximal repeat to select, "
              "all RePair runs have one size.",
          .expected = Verdict::refuted,
          .check = theorem_2_as_worded,
          .random_length = 24,
          .follows_counting = true,
          .remedy =
              "In a repeat that overlaps itself, RePair still chooses which side gets the shared "
              "symbol, and an order of selecting repeats does not record that. The theorem is true "
              "if the same MR-order means that the runs are in step (theorem-2-in-step).",
          .source = "Theorem 2",
          .reading = Reading::as_asked,
          .ignores_names = true};
}

}  // namespace mrrepair::detail
