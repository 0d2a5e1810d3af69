#include <gmock/gmock.h>

#include "../../algorithms/variants/reparsed/prices.hpp"
#include "../../algorithms/variants/reparsed/rules.hpp"
#include "mrrepair/engine.hpp"
#include "mrrepair/io.hpp"
#include "mrrepair/variants.hpp"
#include "support/texts.hpp"

namespace mrrepair::detail::reparsing {
namespace {

Grammar reparsed(const Text& text, const Options& options = {}) {
  return compressor("reparsed", options)(text);
}

std::size_t reparsed_size(const Text& text, const Options& options = {}) {
  return size_without_terminals(reparsed(text, options));
}

Text random_text(std::size_t length, std::size_t letters) {
  Random random(1);
  Text text(length);
  for (Symbol& symbol : text) symbol = generators::letter(random.below(letters));
  return text;
}

TEST(Reparsed, DerivesTheTextAndIsNeverLargerThanMrRepair) {
  for (const Options& options : {Options{}, {.ties = Ties::random, .seed = 5, .rounds = 1}}) {
    test::expect_on_texts(
        {.exhaustive = 6, .two_symbols = 10, .random = 300, .random_length = 200},
        [&](const Text& text) {
          const Grammar grammar = reparsed(text, options);
          return expand(grammar) == text && grammar == bottom_up(grammar) &&
                 size_without_terminals(grammar) <=
                     size_without_terminals(mrrepair::build_grammar(text, options));
        });
  }
}

TEST(Reparsed, FindsSmallestGrammarsThatMrRepairMisses) {
  for (const char* const word : {"abracadabra", "aaabaaabaaabaaab", "abbabaabbaababba",
                                 "aabbbaaabbba", "aaabbaabb", "abababbbbb", "aaaaaaaaa"}) {
    const Text text = to_text(word);
    const std::size_t smallest = size_without_terminals(compressor("smallest")(text));
    EXPECT_EQ(reparsed_size(text), smallest) << word;
    EXPECT_GT(size_without_terminals(mrrepair::build_grammar(text)), smallest) << word;
  }
}

TEST(Reparsed, MoreRoundsFindAWordThatARuleHides) {
  for (const char* const word : {"aabaabaaab", "abaaabaaba"}) {
    EXPECT_EQ(reparsed_size(to_text(word), {.rounds = 40}), 7) << word;
  }
}

TEST(Reparsed, BeatsBlocksOfOneLengthOnRandomLetters) {
  // Blocks of 5 take 30,000/5 symbols, and two for each word of 5, 3 or 2 letters. MR-RePair is
  // larger than that, and small changes to its grammar do not lead there.
  const Text text = random_text(30'000, 4);
  const std::size_t blocks = 6000 + 2 * (1024 + 64 + 16);
  EXPECT_GT(size_without_terminals(mrrepair::build_grammar(text)), blocks);
  EXPECT_LT(reparsed_size(text, {.rounds = 4}), blocks);
}

TEST(Reparsed, GivesTheSameGrammarOnEveryMachine) {
  const Text text = random_text(3000, 3);
  const Grammar grammar = reparsed(text);
  EXPECT_EQ(grammar.rules.size(), 107);
  EXPECT_EQ(size_without_terminals(grammar), 904);
  EXPECT_EQ(reparsed(text, {.jobs = 2}), grammar);
  EXPECT_NE(reparsed(text, {.seed = 2}), grammar);
}

TEST(Reparsed, TakesSymbolsThatLeaveLittleRoomIn32Bits) {
  Text text = random_text(400, 3);
  for (Symbol& symbol : text) symbol = symbol == 'a' ? 7 : UINT32_MAX - 500 + symbol;
  const Grammar grammar = reparsed(text);
  EXPECT_EQ(expand(grammar), text);
  EXPECT_LT(size_without_terminals(grammar), reparsed_size(text, {.rounds = 0}));
}

TEST(Reparsed, MakesTheRoundsThatAreAskedForAndElseStopsWithoutGain) {
  std::vector<std::uint64_t> told;
  Options options{.progress = [&](std::string_view, std::uint64_t done, std::uint64_t) {
    told.push_back(done);
  }};
  reparsed(to_text("abcabc"), options);
  EXPECT_THAT(told, testing::ElementsAre(0, 1, 2, 3, 4, 5, 20));
  told.clear();
  options.rounds = 8;
  reparsed(to_text("abcabc"), options);
  EXPECT_THAT(told, testing::ElementsAre(0, 1, 2, 3, 4, 5, 6, 7, 8));
  options.progress = [](auto...) { throw Error("enough"); };
  EXPECT_EQ(test::error_of([&] { reparsed(to_text("abcabc"), options); }), "enough");
}

TEST(Reparsed, BeatsThePeersOnAlice) {
  REQUIRE_DATA();
  const Text text = read_text(test::data_path("corpus").value() + "/alice29.txt");
  const Grammar grammar = reparsed(text);
  EXPECT_LT(size_without_terminals(grammar), 34'800);
  EXPECT_TRUE(expand(grammar) == text);
}

TEST(ReparsedParts, RanksOfASubstringAreThoseOfItsOccurrences) {
  const Text text = random_text(700, 2);  // Long enough for three levels of minima.
  const Substrings substrings(text);
  for (std::uint32_t start = 0; start + 12 <= text.size(); start += 7) {
    for (std::uint32_t length = 1; length <= 12; ++length) {
      std::vector<std::uint32_t> ranks;
      for (std::uint32_t other = 0; other + length <= text.size(); ++other) {
        if (std::equal(&text[other], &text[other] + length, &text[start]))
          ranks.push_back(substrings.rank(other));
      }
      ASSERT_EQ(substrings.first_rank({start, length}), std::ranges::min(ranks));
      ASSERT_EQ(substrings.end_rank({start, length}), std::ranges::max(ranks) + 1);
      ASSERT_EQ(substrings.longest_repeat(start) >= length, ranks.size() > 1);
    }
  }
}

TEST(ReparsedParts, AChainHasTheWordsThatBeginAtAPlace) {
  const Substrings substrings(to_text("abcabxabc"));
  const Dictionary dictionary(substrings,
                              {{{0, 3}, 2}, {{3, 2}, 1, true}, {{0, 2}, 5}, {{7, 2}, 2}});
  const auto lengths_at = [&](std::uint32_t position) {
    std::vector<std::uint32_t> lengths;
    for (WordId word = dictionary.longest_at(position); word != terminal;
         word = dictionary.longest_prefix(word))
      lengths.push_back(dictionary[word].span.length);
    return lengths;
  };
  EXPECT_THAT(lengths_at(6), testing::ElementsAre(3, 2));
  EXPECT_THAT(lengths_at(3), testing::ElementsAre(2));
  EXPECT_THAT(lengths_at(1), testing::ElementsAre(2));
  EXPECT_THAT(lengths_at(5), testing::IsEmpty());
  EXPECT_EQ(dictionary[dictionary.longest_at(3)].uses, 5);  // The rule, and not the candidate.
}

TEST(ReparsedParts, NegotiationKeepsTheWordThatPays) {
  // abc saves 5 symbols. cde alone would save 1, and it overlaps abc in both its places.
  const Text text = to_text("abcde1abc2abc3abcde");
  const Substrings substrings(text);
  const Dictionary dictionary(substrings, {{{0, 3}, 2}, {{2, 3}, 2}});
  Random random(1);
  const Prices first = prices_by_uses(dictionary, random);
  const Prices prices = negotiate(Lattice(dictionary, first, {{0, 19}}, 1500), first, random);
  EXPECT_LT(prices[dictionary.longest_at(0)], 2 * one_symbol);
  EXPECT_GT(prices[dictionary.longest_at(2)], 3 * one_symbol);
}

TEST(ReparsedParts, TheLatticeSkipsTheInsideOfLongWords) {
  const Text text = to_text(generators::fibonacci_word(24));
  const Grammar grammar = mrrepair::build_grammar(text);
  const Substrings substrings(text);
  const Dictionary dictionary(substrings, words_of(grammar));
  const Lattice lattice(dictionary, Prices(dictionary.size(), one_symbol), pieces_of(grammar, 100),
                        1500);
  EXPECT_LT(lattice.edges_tried(), text.size() / 10);
}

TEST(ReparsedParts, RulesThatDoNotPayGoAndRepeatsAcrossRulesComeBack) {
  const Grammar grammar{.rules = {to_text("ab"), to_text("xyz1"), to_text("2xyz")},
                        .start = {256, 257, 258, 256, 258, 257}};
  const Grammar pruned = prune(grammar);
  EXPECT_EQ(show(pruned), "v1 → xyz1, v2 → 2xyz, S → a b v1 v2 a b v2 v1");
  const Grammar factored = factor_repeats(pruned, 1);
  EXPECT_EQ(expand(factored), expand(grammar));
  EXPECT_EQ(size_without_terminals(factored), size_without_terminals(pruned) - 1);
}

}  // namespace
}  // namespace mrrepair::detail::reparsing
