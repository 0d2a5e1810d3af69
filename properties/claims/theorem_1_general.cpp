// Theorem 1 without a premise: a phase of RePair cuts its text into single symbols and most
// frequent maximal repeats, each less at most one symbol at either end.
#include <algorithm>
#include <map>
#include <set>

#include "catalogue.hpp"
#include "support/phases.hpp"

namespace mrrepair::detail {
namespace {

/// A word that a repeat can give, and its place within the repeat.
struct Origin {
  const oracle::Occurrences* repeat;
  std::uint32_t offset;
};

std::map<Text, Origin> words_from(const std::vector<oracle::Occurrences>& repeats) {
  std::map<Text, Origin> words;
  for (const oracle::Occurrences& repeat : repeats) {
    for (const std::uint32_t front : {0, 1}) {
      for (const std::uint32_t back : {0, 1}) {
        if (repeat.word.size() >= 2 + front + back)
          words[Text(repeat.word.begin() + front, repeat.word.end() - back)] = {&repeat, front};
      }
    }
  }
  return words;
}

Outcome pieces_are_repeats(const Text& start, const Grammar& phase,
                           const std::map<Text, Origin>& allowed) {
  std::set<const oracle::Occurrences*> used;
  // Pieces with one symbol are equal, and equal pieces with two symbols would use one repeat twice.
  for (const auto& [word, starts] : words_of(start, phase)) {
    const auto origin = allowed.find(word);
    if (origin == allowed.end())
      return Outcome::fail("the piece {} comes from no most frequent maximal repeat",
                           in_quotes(word));
    const oracle::Occurrences& repeat = *origin->second.repeat;
    if (!used.insert(&repeat).second)
      return Outcome::fail("the repeat {} gives two symbols", in_quotes(repeat.word));
    const bool is_square = repeat.word.size() == 2 && word[0] == word[1];
    const auto is_there = [&](std::uint32_t piece, std::uint32_t occurrence) {
      return piece == occurrence + origin->second.offset;
    };
    if (!is_square && !std::ranges::equal(starts, repeat.starts, is_there))
      return Outcome::fail("not every occurrence of {} is a piece", in_quotes(word));
  }
  return Outcome::pass();
}

Outcome phases_cut_into_repeats(const Text& text, const Context& context) {
  if (!has_repeated_pair(text)) return nothing_repeats();
  Outcome by_engine = on_the_engines_phases(
      text, Algorithm::repair, context, [&](const Text& start, const Grammar& phase) {
        return pieces_are_repeats(start, phase, words_from(context.most_frequent_repeats(start)));
      });
  if (by_engine.failed() || text.size() > longest_explored) return by_engine;

  Budget budget(context.state_budget);
  Explorer repair(widest_reading(Algorithm::repair), budget);
  Explorer mr_repair(widest_reading(Algorithm::mr_repair), budget);
  return on_every_phase_start(text, repair, [&](const Text& start, const auto& phases) {
    budget.spend(8 * start.size());
    const auto repeats = context.most_frequent_repeats(start);
    const auto allowed = words_from(repeats);
    std::set<std::pair<std::vector<std::size_t>, Text>> ends;
    for (const Grammar& phase : phases) {
      if (Outcome outcome = pieces_are_repeats(start, phase, allowed); outcome.failed())
        return std::move(outcome).showing("RePair's phase", phase);
      ends.emplace(piece_lengths(phase), canonical(phase.start));
    }
    for (const Grammar& phase : mr_repair.first_phases(start)) {
      if (!ends.contains({piece_lengths(phase), canonical(phase.start)}))
        return Outcome::fail("no RePair phase ends like this one")
            .showing("MR-RePair's phase", phase);
    }
    return Outcome::pass();
  });
}

}  // namespace

Claim theorem_1_general() {
  return {.id = "theorem-1-general",
          .statement =
              "Every phase of RePair ends like replacing, at once, most frequent maximal repeats "
              "that have each lost at most one symbol at either end. Every phase of MR-RePair ends "
              "like some phase of RePair.",
          .check = phases_cut_into_repeats,
          .random_length = 24,
          .source = "Theorem 1",
          .reading = Reading::widest,
          .ignores_names = true};
}

}  // namespace mrrepair::detail
