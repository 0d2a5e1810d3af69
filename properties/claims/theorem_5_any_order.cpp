// Beyond the paper: does the lower bound of Theorem 5, ½·g_rp < g_mr, need the same MR-order? It
// does, although no text of up to 12 symbols shows that.
#include <set>

#include "catalogue.hpp"
#include "mrrepair/generators.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome is_over_half(const Grammar& repair, const Grammar& mr_repair, Outcome passed) {
  const std::size_t g_rp = size_without_terminals(repair);
  const std::size_t g_mr = size_without_terminals(mr_repair);
  if (g_rp < 2 * g_mr) return passed;
  return Outcome::fail("RePair can give g_rp = {}, and MR-RePair can give g_mr = {}", g_rp, g_mr)
      .showing("RePair", repair)
      .showing("MR-RePair", mr_repair);
}

bool is_of_the_family(const Text& text) {
  std::size_t k = 2;
  while (10 * k * k * k < text.size()) ++k;
  return 10 * k * k * k == text.size() && isomorphic(text, generators::any_order_text(k));
}

/// In each A B C D, RePair takes BC first, and MR-RePair takes AB and CD.
Outcome check_two_runs(const Text& text, const Context& context) {
  std::set<Pair> middles;
  for (std::size_t i = 0; i < text.size(); i += 5) middles.insert({text[i + 1], text[i + 2]});
  const auto is_middle = [&](Pair pair) { return middles.contains(pair); };
  Outcome outcome =
      is_over_half(run_preferring(text, Algorithm::repair, context, is_middle),
                   run_preferring(text, Algorithm::mr_repair, context, std::not_fn(is_middle)),
                   passed_on("two runs"));
  if (outcome.failed()) outcome.explanation += ". The audit accepts both runs";
  return outcome;
}

Outcome no_run_is_twice_as_large(const Text& text, const Context& context) {
  if (!has_repeated_pair(text)) return nothing_repeats();
  if (text.size() > longest_explored && is_of_the_family(text))
    return check_two_runs(text, context);
  Budget budget(context.state_budget);
  const auto sizes = [&](Algorithm algorithm) {
    Options reading = reading_of(context, algorithm);
    reading.counting = Counting::overlapping;
    return Explorer(reading, budget).sizes(text);
  };
  return is_over_half(sizes(Algorithm::repair).largest, sizes(Algorithm::mr_repair).smallest,
                      Outcome::pass("every run"));
}

}  // namespace

Claim theorem_5_any_order() {
  return {
      .id = "theorem-5-any-order",
      .statement =
          "Not in the paper: ½·g_rp < g_mr for every RePair run and every MR-RePair run, in step "
          "or not.",
      .expected = Verdict::refuted,
      .check = no_run_is_twice_as_large,
      .random_length = 24,
      .family =
          [] {
            return std::vector{to_text("aabcaaabcabaabcacadaabcaaabcabaabcacad"),
                               generators::any_order_text(4), generators::any_order_text(5)};
          },
      .remedy =
          "On a word that is written twice, RePair pays 2 for each symbol that is left of it, and "
          "MR-RePair 1. Ties can leave RePair more symbols than MR-RePair. So the paper is right "
          "to ask for the same MR-order (theorem-5-in-step).",
      .source = "Theorem 5",
      .reading = Reading::as_asked,
      .ignores_names = true};
}

}  // namespace mrrepair::detail
