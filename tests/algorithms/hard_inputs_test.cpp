// Inputs of the kinds that have broken other pair-replacing and suffix-sorting programs.
#include <gmock/gmock.h>

#include <numeric>

#include "mrrepair/audit.hpp"
#include "mrrepair/io.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using namespace std::string_view_literals;
using oracle::Repeat;
using testing::ElementsAre;
using Sizes = std::vector<std::size_t>;

/// The oracle reaches just these sizes, and the engine one of them under every tie policy.
void expect_sizes(std::string_view bytes, Options options, const Sizes& sizes) {
  EXPECT_EQ(oracle::RunGraph(to_text(bytes), options).sizes(), sizes);
  for (const Ties ties : detail::all_values<Ties>()) {
    options.ties = ties;
    EXPECT_THAT(sizes,
                testing::Contains(size_without_terminals(build_grammar(to_text(bytes), options))));
  }
}

void expect_repair_sizes(std::string_view bytes, const Sizes& overlapping,
                         const Sizes& non_overlapping) {
  expect_sizes(bytes, {Algorithm::repair}, overlapping);
  expect_sizes(bytes, {Algorithm::repair, Counting::non_overlapping}, non_overlapping);
}

TEST(HardInput, ARunLosesAnEndToItsNeighbour) { expect_repair_sizes("xy z zzz", {8, 9}, {8}); }

TEST(HardInput, ARunsCountDependsOnTheMode) { expect_repair_sizes("ppppqpqpq", {9, 10}, {8}); }

TEST(HardInput, APairInARunOfThreeSurvivesAnEdit) {
  expect_repair_sizes("mnnnmnomnn", {9, 10}, {9});
}

TEST(HardInput, RepeatsTouchBothEnds) {
  EXPECT_THAT(oracle::maximal_repeats(to_text("TCCGCCCTCC")),
              ElementsAre(Repeat{1, 2, 4}, Repeat{0, 3, 2}));
}

TEST(HardInput, NulAndFFAreOrdinarySymbols) {
  const std::string_view bytes = "\0\0\xFF\0\0\xFF\0"sv;
  EXPECT_THAT(oracle::maximal_repeats(to_text(bytes)), ElementsAre(Repeat{0, 4, 2}));
  expect_sizes(bytes, {Algorithm::repair}, {7});
  expect_sizes(bytes, {Algorithm::naive_mr_repair}, {8});
  expect_sizes(bytes, {Algorithm::mr_repair}, {6});
}

TEST(HardInput, AnAlmostPeriodicText) {
  const auto periods = [](std::size_t count) {
    std::string text;
    while (count-- > 0) text += "ab";
    return text + "ac";
  };
  const std::string text = periods(9) + periods(4);
  EXPECT_EQ(oracle::maximal_repeats(to_text(text)).size(), 9);
  for (const Algorithm algorithm : detail::all_values<Algorithm>())
    expect_sizes(text, {algorithm}, {14});
  const Text longer = to_text(periods(900) + periods(400));
  EXPECT_EQ(oracle::suffix_array(longer, 0), oracle::suffix_array(longer, longer.size()));
}

TEST(HardInput, NoPairRepeats) {
  for (const Text& text : {Text(), to_text("a"), to_text("abc")}) {
    for (const Algorithm algorithm : detail::all_values<Algorithm>())
      EXPECT_EQ(build_grammar(text, {algorithm}), Grammar{.start = text});
  }
}

TEST(HardInput, TiesGiveOneGrammarOnEveryMachine) {
  const Text text = to_text("bcxdabcyabzdabvbcuda");
  EXPECT_EQ(show(build_grammar(text)),
            "v1 → ab, v2 → bc, v3 → d v1, S → v2 x v3 c y v1 z v3 v v2 u d a");
  const Text tied = to_text(generators::family("rand77").text(6400, 1));
  EXPECT_EQ(build_grammar(tied, {.ties = Ties::random, .seed = 5}),
            oracle::build_grammar(tied, {.ties = Ties::random, .seed = 5}));
}

TEST(HardInput, ARuleOf70000Symbols) {
  Text block(70'000);
  std::iota(block.begin(), block.end(), 0U);
  Text text = block;
  text.insert(text.end(), block.begin(), block.end());
  const Grammar loaded = grammar_from_json(grammar_to_json(build_grammar(text)));
  EXPECT_TRUE(loaded.rules == std::vector<Text>{block});
  EXPECT_TRUE(expand(loaded) == text);
}

TEST(HardInput, FrequenciesAndSymbolsPast16Bits) {
  Text text;
  for (Symbol i = 0; i < 140'000; ++i)
    text.insert(text.end(), {i, i < 70'000 ? 0x7FFF0001U : 0x10001U, i < 70'000 ? 1U : 2U});
  text.insert(text.end(), {0x10001, 2});
  Statistics statistics;
  const Grammar grammar = build_grammar(text, {}, &statistics);
  EXPECT_THAT(statistics.frequencies, ElementsAre(70'001, 70'000));
  EXPECT_TRUE(oracle::audit(text, grammar, Algorithm::mr_repair).legal());
}

TEST(HardInput, LongNearCopiesCostLinearWork) {
  const auto operations = [](std::size_t length) {
    Statistics statistics;
    build_grammar_from_bytes(generators::family("near-copies").text(length, 1), {}, &statistics);
    return statistics.operations;
  };
  EXPECT_LE(operations(100'000'000), 11 * operations(10'000'000));
}

}  // namespace
}  // namespace mrrepair::test
