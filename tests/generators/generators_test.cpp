#include <gmock/gmock.h>

#include "mrrepair/rapidcheck.hpp"
#include "support/texts.hpp"

// After GoogleTest's header.
#include <rapidcheck/gtest.h>

namespace mrrepair::test {
namespace {

using generators::AllTexts;

std::vector<Text> listed(const AllTexts& texts, std::uint64_t begin, std::uint64_t end) {
  std::vector<Text> all;
  texts.for_each(begin, end, [&](const Text& text) {
    all.push_back(text);
    return true;
  });
  return all;
}

TEST(AllTexts, NumberAsTheBellNumbers) {
  std::vector<std::uint64_t> counts;
  for (std::size_t length = 0; length <= 10; ++length) counts.push_back(AllTexts(length).size());
  EXPECT_THAT(counts, testing::ElementsAre(1, 1, 2, 5, 15, 52, 203, 877, 4140, 21147, 115975));
  EXPECT_EQ(AllTexts(26, 2).size(), 1U << 25);
  EXPECT_THROW(AllTexts(40), Error);
}

TEST(AllTexts, AreDistinctUpToRenamingAndCanBeEnteredAnywhere) {
  for (const std::size_t alphabet : {0, 1, 3}) {
    const AllTexts texts(7, alphabet);
    const std::vector<Text> all = listed(texts, 0, texts.size());
    std::set<Text> classes;
    for (std::size_t i = 0; i < all.size(); ++i) {
      classes.insert(canonical(all[i]));
      EXPECT_EQ(listed(texts, i, i + 1), std::vector<Text>{all[i]});
    }
    EXPECT_EQ(classes.size(), texts.size());
    EXPECT_TRUE(std::ranges::is_sorted(all));
  }
}

TEST(RandomTexts, AreRichInWhatTheClaimsSpeakOf) {
  std::map<std::string, std::size_t> count;
  std::set<Symbol> bytes;
  for (const Text& text : generators::random_texts(2000, 60, 1)) {
    const oracle::OverlapGraph graph(oracle::most_frequent_repeats(text));
    for (const auto& [feature, present] : std::map<std::string, bool>{
             {"tie", graph.repeats().size() > 1},
             {"long repeat", !graph.repeats().empty() && graph.repeats()[0].word.size() > 4},
             {"self-overlap", graph.has_loop()},
             {"overlap of two", !graph.edges().empty() && !graph.has_loop()},
             {"run", !std::ranges::search_n(text, 4, text[0]).empty()},
             {"NUL", std::ranges::count(text, 0) > 0},
             {"wide symbol", std::ranges::max(text) > 0xFFFF}}) {
      count[feature] += present ? 1 : 0;
    }
    std::ranges::copy_if(text, std::inserter(bytes, bytes.end()),
                         [](Symbol symbol) { return symbol < 256; });
  }
  for (const auto& [feature, texts] : count) EXPECT_GT(texts, 100) << feature;
  EXPECT_EQ(bytes.size(), 256);
}

TEST(RandomTexts, DependOnTheSeedAlone) {
  EXPECT_EQ(generators::random_texts(50, 60, 7), generators::random_texts(50, 60, 7));
  EXPECT_NE(generators::random_texts(50, 60, 7), generators::random_texts(50, 60, 8));
}

TEST(WovenText, HasEachLengthAndEndsWithTheMostBlocksThatFit) {
  const Text line = to_text("abbbaaababbbaaabcdddcccdcdddcccd");
  Text two_blocks;
  for (Symbol separator = 0; separator < 6; ++separator) {
    two_blocks.push_back(separator);
    two_blocks.insert(two_blocks.end(), line.begin(), line.end());
  }
  for (std::size_t n = 0; n < 400; ++n) {
    const Text text = generators::woven_text(n);
    ASSERT_EQ(text.size(), n);
    if (n < 198 || n >= 294) continue;
    EXPECT_TRUE(isomorphic(TextView(text).last(198), two_blocks)) << n;
    EXPECT_EQ(std::set(text.begin(), text.end()).size(), n - 198 + 10);
  }
}

TEST(Shrinking, GetsToAFewSymbols) {
  const auto has_long_top_repeat = [](const Text& text) {
    const auto repeats = oracle::most_frequent_repeats(text);
    return !repeats.empty() && repeats[0].word.size() >= 3;
  };
  std::size_t shrunk = 0;
  for (const Text& text : generators::random_texts(100, 200, 1)) {
    if (!has_long_top_repeat(text)) continue;
    EXPECT_LE(generators::shrink(text, has_long_top_repeat).size(), 6) << show(text);
    ++shrunk;
  }
  EXPECT_GT(shrunk, 20);
}

RC_GTEST_PROP(Mutation, KeepsWithinItsLimits, (std::uint64_t seed)) {
  Text text = *generators::texts(30);
  for (Symbol& symbol : text) symbol = generators::letter(symbol % 3);
  Random random(seed);
  for (int i = 0; i < 50; ++i) {
    generators::mutate(text, 30, 3, random);
    RC_ASSERT(!text.empty() && text.size() <= 30U && std::ranges::max(text) <= Symbol{'c'});
  }
}

TEST(Families, AreWhatTheirNamesSay) {
  EXPECT_EQ(generators::fibonacci_word(6), "abaababaabaab");
  EXPECT_EQ(generators::family("thue-morse").text(8, 1), "abbabaab");
  EXPECT_EQ(generators::theorem_4_text(1, 1), to_text("abababa"));
  EXPECT_EQ(generators::theorem_3_text(5).size(), 6 * 25 - 10);
  const std::string rand77 = generators::family("rand77").text(64'000, 1);
  EXPECT_EQ(std::set(rand77.begin(), rand77.end()).size(), 77);
  EXPECT_EQ(rand77.substr(2000), rand77.substr(0, 62'000));
  for (const generators::Family& family : generators::families())
    EXPECT_EQ(family.text(1234, 1).size(), 1234) << family.name;
}

}  // namespace
}  // namespace mrrepair::test
