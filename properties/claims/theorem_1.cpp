// Theorem 1: if no most frequent maximal repeat overlaps itself, a phase of RePair ends isomorphic
// to replacing those repeats at once.
#include <algorithm>

#include "catalogue.hpp"
#include "support/phase_ends.hpp"
#include "support/phases.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

using Repeats = std::vector<oracle::Occurrences>;

/// The policies `leftmost` and `rightmost` make the engine work through the repeats in two orders.
Outcome engine_works_through(const Text& text, Repeats repeats, const Context& context) {
  const std::size_t frequency = repeats[0].starts.size();
  for (const Ties ties : {Ties::leftmost, Ties::rightmost}) {
    std::ranges::sort(repeats, [&](const auto& a, const auto& b) {
      return ties == Ties::leftmost ? a.starts.front() < b.starts.front()
                                    : a.starts.back() > b.starts.back();
    });
    Statistics statistics;
    const Grammar run =
        context.engine(text, {.algorithm = Algorithm::repair, .ties = ties}, &statistics);
    const Text by_pairs = text_after(
        run, static_cast<std::size_t>(std::ranges::count(statistics.frequencies, frequency)));
    const Text at_once = replaced_in_order(text, repeats);
    if (!isomorphic(by_pairs, at_once)) {
      return Outcome::fail(
          "the engine's first phase ends with {}, but the repeats in that order give {}",
          in_quotes(by_pairs, {run.first_variable}), in_quotes(at_once, {run.first_variable}));
    }
  }
  return Outcome::pass();
}

/// Whether each RePair phase ends like some order of the repeats.
Outcome every_phase_is_like_an_order(const Text& text, const PhaseEnds& by_repeats,
                                     std::size_t& budget) {
  const auto by_pairs = ends_by_pairs(text, budget);
  if (!by_pairs) return too_many_runs();
  for (const auto& [end, run] : *by_pairs) {
    if (by_repeats.contains(end)) continue;
    Outcome outcome = Outcome::fail(
                          "RePair can end its first phase with {}. No order of the most frequent "
                          "maximal repeats gives that, even after renaming",
                          in_quotes(run.start, {run.first_variable}))
                          .showing("RePair, first phase", run);
    for (const auto& [unused, order] : by_repeats)
      outcome.exhibits.push_back({"The repeats, replaced at once", order});
    return outcome;
  }
  return Outcome::pass();
}

/// Whether RePair, wherever an order brings it to a repeat, does to it what one replacement does.
Outcome every_order_is_like_a_phase(const Text& text, const oracle::OverlapGraph& graph,
                                    std::size_t budget) {
  Outcome outcome = Outcome::pass("every order");
  const auto by_repeats = ends_by_repeats(
      text, graph.repeats(), budget, [&](const PhaseRun& before, const auto& repeat) {
        const Grammar at_once = before.after_repeat(repeat).run();
        for (const PhaseRun& by_pairs :
             before.after_pairs_in(repeat, budget).value_or(std::vector<PhaseRun>())) {
          if (isomorphic(by_pairs.run().start, at_once.start)) continue;
          outcome =
              Outcome::fail("working through {} pair by pair differs from replacing it at once",
                            in_quotes(repeat.word))
                  .showing("Pair by pair", by_pairs.run())
                  .showing("At once", at_once);
        }
      });
  if (outcome.failed()) return outcome;
  if (!by_repeats || budget == 0) return too_many_runs();
  for (const auto& [end, run] : *by_repeats) {
    if (oracle::most_frequent_pairs(end).frequency >= graph.repeats()[0].starts.size()) {
      return Outcome::fail("the phase is not over after all the repeats").showing("At once", run);
    }
  }
  return graph.is_forest() ? every_phase_is_like_an_order(text, *by_repeats, budget) : outcome;
}

std::optional<Outcome> unmet_premise(const oracle::OverlapGraph& graph) {
  if (graph.repeats().empty()) return Outcome::vacuous("nothing repeats");
  if (graph.has_loop()) return Outcome::vacuous("a repeat overlaps itself");
  return std::nullopt;
}

Outcome exact(const Text& text, const Context& context) {
  const oracle::OverlapGraph graph(context.most_frequent_repeats(text));
  if (const auto vacuous = unmet_premise(graph)) return *vacuous;
  if (Outcome outcome = engine_works_through(text, graph.repeats(), context); outcome.failed())
    return outcome;
  if (text.size() <= listable_length) {
    Outcome outcome = every_order_is_like_a_phase(text, graph, context.state_budget);
    if (outcome.kind != Outcome::Kind::incomplete) return outcome;
  }
  return {.explanation = "two orders, by the engine", .sampled = true};
}

Outcome literal(const Text& text, const Context& context) {
  const oracle::OverlapGraph graph(context.most_frequent_repeats(text));
  if (const auto vacuous = unmet_premise(graph)) return *vacuous;
  if (text.size() > listable_length) return too_many_runs();
  std::size_t budget = context.state_budget;
  const auto by_repeats = ends_by_repeats(text, graph.repeats(), budget);
  return by_repeats ? every_phase_is_like_an_order(text, *by_repeats, budget) : too_many_runs();
}

}  // namespace

Claim theorem_1() {
  return {.id = "theorem-1",
          .statement = "RePair by repeats ≅ repeats at once",
          .check = [](const Text& text,
                      const Context& context) { return at_phase_starts(text, context, exact); },
          .random_length = 20};
}

Claim theorem_1_literal() {
  return {.id = "theorem-1-literal",
          .statement = "every RePair phase ≅ repeats at once",
          .expected = Verdict::refuted,
          .check = literal,
          .random_length = 20,
          .remedy =
              "Where repeats overlap in a cycle, RePair can let each take a symbol from the next, "
              "which no order of whole repeats does. "
              "theorem-1 holds: RePair works through the repeats one by one, or their overlap "
              "graph is a forest."};
}

}  // namespace mrrepair::detail
