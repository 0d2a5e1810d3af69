// Corollary 1: the most frequent pairs and the most frequent maximal repeats have one frequency.
#include "catalogue.hpp"
#include "support/phases.hpp"

namespace mrrepair::detail {
namespace {

Outcome top_frequencies_agree(const Text& text, const Context& context) {
  const std::size_t of_pairs = context.most_frequent_pairs(text, Counting::overlapping).frequency;
  if (of_pairs == 0) return Outcome::vacuous("no pair repeats");
  const auto repeats = context.most_frequent_repeats(text);
  const std::size_t of_repeats = repeats.empty() ? 0 : repeats.front().starts.size();
  if (of_pairs == of_repeats) return Outcome::pass();
  return Outcome::fail("the top pair occurs {} times, and the top maximal repeat {} times",
                       of_pairs, of_repeats);
}

}  // namespace

Claim corollary_1() {
  return {.id = "corollary-1",
          .statement =
              "The most frequent pairs and the most frequent maximal repeats are equally frequent.",
          .check =
              [](const Text& text, const Context& context) {
                return at_phase_starts(text, context, top_frequencies_agree);
              },
          .random_length = 120,
          .source = "Corollary 1",
          .ignores_names = true};
}

}  // namespace mrrepair::detail
