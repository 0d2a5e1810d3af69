#include <gmock/gmock.h>

#include "mrrepair/audit.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using oracle::OverlapGraph;
using oracle::RunGraph;
using testing::ElementsAre;

OverlapGraph overlaps(std::string_view text) {
  return OverlapGraph(oracle::most_frequent_repeats(to_text(text)));
}

TEST(OverlapGraph, TellsLoopsCyclesAndForests) {
  EXPECT_THAT(overlaps("abcdeabccde").edges(), ElementsAre(std::pair(0, 1)));
  EXPECT_TRUE(overlaps("abcdeabccde").is_forest());
  EXPECT_FALSE(overlaps("abracadabra").has_loop());
  EXPECT_TRUE(overlaps("ababa").has_loop());
  EXPECT_FALSE(overlaps("aabbcaabca").has_loop());
  EXPECT_FALSE(overlaps("aabbcaabca").is_forest());
}

TEST(OverlapGraph, ListsOneOrderForEachRankingOfRivals) {
  using Orders = std::vector<std::vector<std::size_t>>;
  EXPECT_EQ(overlaps("abcdeabccde").mr_orders(), (Orders{{0, 1}, {1, 0}}));
  EXPECT_EQ(overlaps("ab1ab2cd3cd").mr_orders().value().size(), 1);
  EXPECT_EQ(overlaps("abca1ab2bc3cab4bc5ca").mr_orders().value().size(),
            6);  // A triangle has no circular ranking.
}

TEST(RunGraph, AgreesWithListingEveryRun) {
  for (const Algorithm algorithm : detail::all_values<Algorithm>()) {
    for (const Counting counting : detail::all_values<Counting>()) {
      expect_on_texts({.random = 150, .random_length = 13}, [&](const Text& text) {
        const Options options{algorithm, counting};
        std::multiset<std::size_t> sizes;
        for (std::vector<Grammar> pending{oracle::start_run(text)}; !pending.empty();) {
          const Grammar run = std::move(pending.back());
          pending.pop_back();
          const auto steps = oracle::legal_steps(run.start, options);
          for (const oracle::Step& step : steps)
            pending.push_back(oracle::after_step(run, step.word));
          if (steps.empty()) sizes.insert(size_without_terminals(run));
        }
        const RunGraph graph(text, options);
        return graph.run_count() == std::to_string(sizes.size()) &&
               std::ranges::equal(graph.sizes(), std::set(sizes.begin(), sizes.end())) &&
               size_without_terminals(graph.smallest()) == *sizes.begin() &&
               size_without_terminals(graph.largest()) == *sizes.rbegin() &&
               oracle::audit(text, graph.largest(), algorithm, counting).legal();
      });
    }
  }
}

TEST(RunGraph, HasTheKnownSizesUnderNonOverlappingCounts) {
  const auto sizes = [](const Text& text, Algorithm algorithm) {
    return RunGraph(text, {algorithm, Counting::non_overlapping}).sizes();
  };
  EXPECT_THAT(sizes(to_text("aaaaaaabababababaa"), Algorithm::repair), ElementsAre(13, 14));
  EXPECT_THAT(sizes(to_text("aaaaaaabababababaa"), Algorithm::mr_repair), ElementsAre(14));
  EXPECT_THAT(sizes(generators::theorem_4_text(3, 2), Algorithm::repair), ElementsAre(17 - 4));
  EXPECT_THAT(sizes(generators::theorem_4_text(3, 2), Algorithm::mr_repair), ElementsAre(15 - 4));
  const auto copies =
      sizes(generators::disjoint_copies(to_text("aabaaabaaaba"), 3), Algorithm::repair);
  EXPECT_EQ(copies.back() - copies.front(), 6);
}

TEST(RunGraph, CountsRunsPast64Bits) {
  // A repeat of 23 symbols is joined in 22! ways, through one state for each length.
  const std::string word = "abcdefghijklmnopqrstuvw";
  const RunGraph graph(to_text(word + word), {Algorithm::repair});
  EXPECT_EQ(graph.run_count(), "1124000727777607680000");
}

TEST(RunGraph, GivesNoAnswerBeyondItsBudget) {
  const RunGraph graph(generators::theorem_3_text(4), {Algorithm::repair}, 50);
  EXPECT_FALSE(graph.complete());
  EXPECT_THROW(std::ignore = graph.sizes(), Error);
}

}  // namespace
}  // namespace mrrepair::test
