// Lemma 2: a pair is most frequent if and only if it occurs once in exactly one of the most
// frequent maximal repeats.
#include <map>

#include "catalogue.hpp"
#include "support/phases.hpp"

namespace mrrepair::detail {
namespace {

Outcome top_pairs_are_in_top_repeats(const Text& text, const Context& context) {
  const oracle::TopPairs top = context.most_frequent_pairs(text, Counting::overlapping);
  if (top.pairs.empty()) return Outcome::vacuous("no pair repeats");

  std::map<Text, std::size_t> times_in_repeats;
  for (const oracle::Occurrences& repeat : context.most_frequent_repeats(text)) {
    for (std::size_t i = 1; i < repeat.word.size(); ++i)
      ++times_in_repeats[{repeat.word[i - 1], repeat.word[i]}];
  }
  for (const oracle::Occurrences& pair : top.pairs) {
    if (const std::size_t times = times_in_repeats[pair.word]; times != 1) {
      return Outcome::fail(
          "the most frequent pair {} occurs {} times in the most frequent maximal repeats",
          in_quotes(pair.word), times);
    }
    times_in_repeats.erase(pair.word);
  }
  if (times_in_repeats.empty()) return Outcome::pass();
  return Outcome::fail("{} is in a most frequent maximal repeat, but is not a most frequent pair",
                       in_quotes(times_in_repeats.begin()->first));
}

}  // namespace

Claim lemma_2() {
  return {.id = "lemma-2",
          .statement =
              "A pair is most frequent if and only if it occurs once in exactly one most frequent "
              "maximal repeat.",
          .check =
              [](const Text& text, const Context& context) {
                return at_phase_starts(text, context, top_pairs_are_in_top_repeats);
              },
          .random_length = 120,
          .source = "Lemma 2",
          .ignores_names = true};
}

}  // namespace mrrepair::detail
