// Lemma 3: two occurrences of most frequent maximal repeats overlap by at most one symbol.
#include <algorithm>

#include "catalogue.hpp"
#include "support/phases.hpp"

namespace mrrepair::detail {
namespace {

Outcome overlaps_are_short(const Text& text, const Context& context) {
  std::vector<std::pair<std::size_t, std::size_t>> spans;  // Begin and end.
  for (const oracle::Occurrences& repeat : context.most_frequent_repeats(text)) {
    for (const std::size_t start : repeat.starts)
      spans.emplace_back(start, start + repeat.word.size());
  }
  if (spans.empty()) return Outcome::vacuous("nothing repeats");
  std::ranges::sort(spans);
  for (std::size_t i = 1; i < spans.size(); ++i) {
    const auto [left, right] = std::pair(spans[i - 1], spans[i]);
    if (left.second > right.first + 1) {
      return Outcome::fail("the occurrences at {}..{} and {}..{} overlap by more than one symbol",
                           left.first, left.second - 1, right.first, right.second - 1);
    }
  }
  return Outcome::pass();
}

}  // namespace

Claim lemma_3() {
  return {.id = "lemma-3",
          .statement =
              "Two occurrences of most frequent maximal repeats overlap by at most one symbol.",
          .check =
              [](const Text& text, const Context& context) {
                return at_phase_starts(text, context, overlaps_are_short);
              },
          .random_length = 120,
          .source = "Lemma 3",
          .ignores_names = true};
}

}  // namespace mrrepair::detail
