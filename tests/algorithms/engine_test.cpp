// Each stage of the engine, and each switch between stages, forced on short texts.
#include <gmock/gmock.h>

#include "../../properties/claims/support/engine_paths.hpp"
#include "mrrepair/io.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

/// The claim on short and random texts. Its own family takes every path, which `Claim` tests.
Claim matches_the_oracle(std::size_t random_length) {
  Claim claim = paper_claim("engine-matches-oracle");
  claim.random_length = random_length;
  claim.family = {};
  return claim;
}

class EnginePath : public testing::TestWithParam<std::size_t> {
 protected:
  static Grammar build(const Text& text, const Options& options, Statistics* statistics = nullptr) {
    return detail::engine_paths()[GetParam()].build(text, options, statistics);
  }
};

TEST_P(EnginePath, MatchesTheOracle) {
  const Report report =
      verify(matches_the_oracle(200), {.exhaustive = 5, .cases = 200}, {.engine = build});
  EXPECT_TRUE(report.as_expected()) << describe(report);
}

TEST_P(EnginePath, GivesTheDefaultGrammarOnEveryFamily) {
  for (const generators::Family& family : generators::families()) {
    const Text text = to_text(family.text(40'000, 3));
    for (const Options& options : {Options{}, Options{Algorithm::naive_mr_repair},
                                   Options{Algorithm::repair, Counting::non_overlapping}}) {
      EXPECT_TRUE(build(text, options) == build_grammar(text, options)) << family.name;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Forced, EnginePath,
                         testing::Range<std::size_t>(0, detail::engine_paths().size()),
                         [](const auto& test) { return detail::engine_paths()[test.param].name; });

TEST(Engine, MatchesTheOracleUnderEveryTiePolicy) {
  for (const Ties ties : detail::all_values<Ties>()) {
    const Report report = verify(matches_the_oracle(60), {.exhaustive = 6, .cases = 300},
                                 {.options = {.ties = ties, .seed = 9}});
    EXPECT_TRUE(report.as_expected()) << describe(report);
  }
}

TEST(Engine, FollowsTheCallersChoicesAsTheOracleDoes) {
  expect_on_texts({}, [](const Text& text) {
    return std::ranges::all_of(detail::all_values<Algorithm>(), [&](Algorithm algorithm) {
      const auto run = [&](auto build) {
        Random random(text.size());
        return build(Options{
            .algorithm = algorithm,
            .choose = [&](std::span<const Pair> pairs) { return random.below(pairs.size()); },
            .trim_if = [](TextView repeat,
                          bool overlaps) { return overlaps != (repeat.size() == 4); }});
      };
      return run([&](const Options& options) { return build_grammar(text, options); }) ==
             run([&](const Options& options) { return oracle::build_grammar(text, options); });
    });
  });
}

TEST(Engine, RefusesAChoiceOutOfRange) {
  const Options options{.choose = [](std::span<const Pair> pairs) { return pairs.size(); }};
  EXPECT_THAT(error_of([&] { build_grammar(to_text("abab"), options); }),
              testing::HasSubstr("returned 1 for 1 pairs"));
}

TEST(Engine, TakesBytesAsItTakesSymbols) {
  for (const generators::Family& family : generators::families()) {
    for (const std::size_t length : {0, 1, 300, 300'000}) {
      const std::string bytes = family.text(length, 1);
      EXPECT_TRUE(build_grammar_from_bytes(bytes) == build_grammar(to_text(bytes)))
          << family.name << ' ' << length;
    }
  }
}

TEST(Engine, IsWithinAThousandthOfThePapersTotals) {
  REQUIRE_DATA();
  for (const auto& [name, total] :
       {std::pair("world192.txt", 317'000.0), {"bible.txt", 539'782.0}}) {
    const Grammar grammar = build_grammar(read_text(data_path("corpus").value() + "/" + name));
    EXPECT_NEAR(static_cast<double>(size_without_terminals(grammar)), total, total / 1000) << name;
  }
}

}  // namespace
}  // namespace mrrepair::test
