#include <gmock/gmock.h>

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

TEST(RunGraph, AnMrOrderIsAWayToCutThePhase) {
  const auto mr_orders = [](std::string_view text) {
    std::vector<std::pair<std::vector<std::size_t>, std::vector<std::size_t>>> all;
    const auto phases = RunGraph(to_text(text), {Algorithm::repair}).phases(1);
    for (const auto& [pieces, ranking] : phases.at(0).mr_orders) all.emplace_back(pieces, ranking);
    return all;
  };
  using Orders = decltype(mr_orders(""));
  EXPECT_EQ(mr_orders("abcdeabccde"),
            (Orders{{{3, 2, 3, 1, 2}, {0, 1}}, {{2, 3, 2, 1, 3}, {1, 0}}}));
  // The one repeat aba overlaps itself, and either end can have the shared symbol.
  EXPECT_EQ(mr_orders("aaabababa"), (Orders{{{1, 1, 2, 2, 2, 1}, {0}}, {{1, 1, 1, 2, 2, 2}, {0}}}));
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
  // A repeat of 23 symbols is joined in 22! ways.
  const std::string word = "abcdefghijklmnopqrstuvw";
  const RunGraph graph(to_text(word + word), {Algorithm::repair});
  EXPECT_EQ(graph.run_count(), "1124000727777607680000");
}

TEST(RunGraph, GivesNoAnswerBeyondItsBudget) {
  const RunGraph graph(generators::theorem_3_text(4), {Algorithm::repair}, 50);
  EXPECT_FALSE(graph.complete());
  EXPECT_THROW(std::ignore = graph.sizes(), oracle::OverBudget);
}

}  // namespace
}  // namespace mrrepair::test
