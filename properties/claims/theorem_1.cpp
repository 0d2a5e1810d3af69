// Theorem 1: if no most frequent maximal repeat overlaps itself, a phase of RePair ends isomorphic
// to replacing those repeats at once.
#include <algorithm>
#include <map>

#include "catalogue.hpp"
#include "support/phases.hpp"

namespace mrrepair::detail {
namespace {

using Repeats = std::vector<oracle::Occurrences>;

/// Replaces the repeats at once in the given order, each less an end that some occurrence has lost
/// to an earlier one. Only ends can be lost, by Lemma 3. Time O(n).
Grammar replaced_in_order(const Text& text, const Repeats& repeats) {
  constexpr Symbol covered = std::numeric_limits<Symbol>::max();
  Grammar run = oracle::start_run(text);
  for (const oracle::Occurrences& repeat : repeats) {
    const auto is_lost = [&](std::size_t offset) {
      return std::ranges::any_of(repeat.starts, [&](std::size_t start) {
        return run.is_variable(run.start.at(start + offset));
      });
    };
    const std::size_t begin = is_lost(0) ? 1 : 0;
    const std::size_t end = repeat.word.size() - (is_lost(repeat.word.size() - 1) ? 1 : 0);
    if (begin + 2 > end) continue;
    for (const std::size_t start : repeat.starts) {
      std::fill_n(&run.start[start + begin], end - begin, covered);
      run.start[start + begin] = run.variable(run.rules.size());
    }
    run.rules.emplace_back(repeat.word.data() + begin, repeat.word.data() + end);
  }
  std::erase(run.start, covered);
  return run;
}

/// RePair, which stays within each repeat for as long as a most frequent pair lies there.
Grammar worked_through(const Text& text, const Repeats& repeats, Budget& budget) {
  Grammar run = oracle::start_run(text);
  for (auto repeat = repeats.begin(); repeat != repeats.end();) {
    budget.spend(2 * text.size());
    std::vector<std::size_t> origins{0};
    for (const std::size_t length : piece_lengths(run)) origins.push_back(origins.back() + length);
    const auto lies_within = [&](std::uint32_t at, std::uint32_t start) {
      return start <= origins[at] && origins[at + 2] <= start + repeat->word.size();
    };
    const Repeats tied = oracle::most_frequent_pairs(run.start).pairs;
    const auto pair = std::ranges::find_if(tied, [&](const oracle::Occurrences& candidate) {
      return std::ranges::equal(candidate.starts, repeat->starts, lies_within);
    });
    if (pair == tied.end()) {
      ++repeat;
    } else {
      run = oracle::after_step(std::move(run), pair->word);
    }
  }
  return run;
}

/// One order for each way to rank the repeats that overlap. The others are symmetric.
std::vector<Repeats> orders_of(const Text& text, const oracle::OverlapGraph& graph,
                               Budget& budget) {
  budget.spend(text.size() << std::min<std::size_t>(graph.edges().size(), 12));
  const auto rankings = graph.mr_orders();
  if (!rankings) throw oracle::OverBudget("too many repeats overlap to try every order of them");
  std::vector<Repeats> orders;
  for (const std::vector<std::size_t>& ranking : *rankings) {
    orders.emplace_back();
    for (const std::size_t i : ranking) orders.back().push_back(graph.repeats()[i]);
  }
  return orders;
}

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
    const Text at_once = replaced_in_order(text, repeats).start;
    if (!isomorphic(by_pairs, at_once)) {
      return Outcome::fail(
          "the engine's first phase ends with {}, but the repeats in that order give {}",
          in_quotes(by_pairs, {run.first_variable}), in_quotes(at_once, {run.first_variable}));
    }
  }
  return Outcome::pass();
}

Outcome every_order_is_like_a_phase(const Text& text, const std::vector<Repeats>& orders,
                                    Budget& budget) {
  for (const Repeats& order : orders) {
    const Grammar at_once = replaced_in_order(text, order);
    const Grammar by_pairs = worked_through(text, order, budget);
    if (!isomorphic(by_pairs.start, at_once.start)) {
      return Outcome::fail(
                 "working through the repeats pair by pair differs from replacing them at once")
          .showing("Pair by pair", by_pairs)
          .showing("At once", at_once);
    }
    if (oracle::most_frequent_pairs(at_once.start).frequency >= order[0].starts.size())
      return Outcome::fail("the phase is not over after all the repeats")
          .showing("At once", at_once);
  }
  return Outcome::pass("every order");
}

Outcome every_phase_is_like_an_order(const Text& text, const std::vector<Repeats>& orders,
                                     Budget& budget) {
  std::map<Text, Grammar> at_once;
  for (const Repeats& order : orders) {
    const Grammar run = replaced_in_order(text, order);
    at_once.emplace(canonical(run.start), run);
  }
  for (const Grammar& phase : Explorer({Algorithm::repair}, budget).first_phases(text)) {
    if (at_once.contains(canonical(phase.start))) continue;
    Outcome outcome = Outcome::fail(
                          "RePair can end its first phase with {}. No order of the most frequent "
                          "maximal repeats gives that, even after renaming",
                          in_quotes(phase.start, {phase.first_variable}))
                          .showing("RePair, first phase", phase);
    for (const auto& [unused, run] : at_once)
      outcome.exhibits.push_back({"The repeats, replaced at once", run});
    return outcome;
  }
  return Outcome::pass("every order");
}

/// No occurrences overlap under this premise, so there is only one placement.
std::optional<Outcome> unmet_premise(const oracle::OverlapGraph& graph) {
  if (graph.repeats().empty()) return nothing_repeats();
  if (graph.has_loop()) return Outcome::vacuous("a repeat overlaps itself");
  return std::nullopt;
}

Outcome by_orders(const Text& text, const Context& context, bool is_explored) {
  const oracle::OverlapGraph graph(context.most_frequent_repeats(text));
  if (const auto vacuous = unmet_premise(graph)) return *vacuous;
  if (Outcome outcome = engine_works_through(text, graph.repeats(), context); outcome.failed())
    return outcome;
  if (!is_explored) return passed_on("two orders");
  Budget budget(context.state_budget);
  const std::vector<Repeats> orders = orders_of(text, graph, budget);
  Outcome outcome = every_order_is_like_a_phase(text, orders, budget);
  if (outcome.failed() || !graph.is_forest()) return outcome;
  return every_phase_is_like_an_order(text, orders, budget);
}

Outcome phases_are_like_orders(const Text& text, const Context& context) {
  if (text.size() <= longest_explored) return by_orders(text, context, true);
  return at_phase_starts(text, context, [](const Text& start, const Context& same) {
    return by_orders(start, same, false);
  });
}

Outcome theorem_1_as_worded(const Text& text, const Context& context) {
  const oracle::OverlapGraph graph(context.most_frequent_repeats(text));
  if (const auto vacuous = unmet_premise(graph)) return *vacuous;
  Budget budget(context.state_budget);
  return every_phase_is_like_an_order(text, orders_of(text, graph, budget), budget);
}

}  // namespace

Claim theorem_1() {
  return {.id = "theorem-1",
          .statement =
              "If no most frequent maximal repeat overlaps itself, RePair working through those "
              "repeats in any order ends the phase like replacing each at once. If their overlaps "
              "form no cycle, every phase ends like one such order.",
          .check = phases_are_like_orders,
          .random_length = 20,
          .source = "Theorem 1",
          .reading = Reading::widest,
          .ignores_names = true};
}

Claim theorem_1_literal() {
  return {.id = "theorem-1-literal",
          .statement =
              "As worded: if no most frequent maximal repeat overlaps itself, every phase of "
              "RePair ends like replacing those repeats in some order.",
          .expected = Verdict::refuted,
          .check = theorem_1_as_worded,
          .random_length = 20,
          .remedy =
              "Where repeats overlap in a cycle, RePair can let each take a symbol from the next, "
              "which no order of whole repeats does. The theorem is true, and needs no premise, if "
              "each repeat may lose a symbol at either end (theorem-1-general).",
          .source = "Theorem 1",
          .ignores_names = true};
}

}  // namespace mrrepair::detail
