#include <gmock/gmock.h>

#include "fuzz/readers.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/gsdrp_solver.hpp"
#include "mrrepair/detail/search_names.hpp"
#include "mrrepair/report.hpp"
#include "mrrepair/variants.hpp"
#include "support/scratch.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using testing::HasSubstr;

std::vector<double> values(const SearchResult& result) {
  std::vector<double> all;
  for (const BestText& best : result.best) all.push_back(best.value);
  return all;
}

TEST(GsdrpSolver, AgreesWithTheOracleWithAndWithoutPruning) {
  for (const Counting counting : detail::all_values<Counting>()) {
    expect_on_texts(
        {.exhaustive = 8, .two_symbols = 13, .random = 1500, .random_length = 30},
        [&](const Text& text) {
          const auto expected = static_cast<int>(
              oracle::RunGraph(text, {Algorithm::repair, counting}).greatest_difference());
          return detail::gsdrp(text, counting) == expected &&
                 detail::gsdrp(text, counting, {.prune = false}) == expected;
        });
  }
}

TEST(GsdrpSolver, TakesTextsOfSeveralWordsAndKnowsItsLimits) {
  const Text copies = generators::disjoint_copies(to_text("aaababbb"), 32);
  EXPECT_EQ(detail::gsdrp(copies, Counting::overlapping), 64);
  EXPECT_EQ(detail::gsdrp(copies, Counting::overlapping, {.branchings = 3}), std::nullopt);
  EXPECT_EQ(detail::gsdrp(Text(257), Counting::overlapping), std::nullopt);
  std::size_t compared = 0;
  for (const Text& text : generators::random_texts(150, 200, 1)) {
    const oracle::RunGraph runs(text, {Algorithm::repair}, 500);
    const std::optional<int> fast = detail::gsdrp(text, Counting::overlapping);
    if (!runs.complete() || !fast) continue;
    EXPECT_EQ(*fast, runs.greatest_difference()) << show(text);
    compared += text.size() > 64 ? 1 : 0;
  }
  EXPECT_GT(compared, 20);
}

TEST(GsdrpBound, HoldsForEachPrefixAndReading) {
  for (const Counting counting : detail::all_values<Counting>()) {
    expect_on_texts({.exhaustive = 8, .two_symbols = 12, .random = 500, .random_length = 20},
                    [&](const Text& text) {
                      const oracle::RunGraph runs(text, {.algorithm = Algorithm::repair,
                                                         .counting = counting,
                                                         .placement = Placement::any});
                      for (std::size_t known = 0; known <= text.size(); ++known) {
                        if (detail::gsdrp_upper_bound(TextView(text).first(known), text.size()) <
                            runs.greatest_difference())
                          return false;
                      }
                      return true;
                    });
  }
  EXPECT_EQ(detail::gsdrp_upper_bound(to_text("aaababbb"), 8), 2);
}

TEST(Search, LeavesOutOnlyTextsThatCannotBeTheBest) {
  for (const auto* const name : {"gsdrp", "gsdrp-per-symbol"}) {
    for (const SearchPlan& plan : {SearchPlan{.max_length = 11},
                                   {.max_length = 12, .alphabet = 3},
                                   {.max_length = 10, .shard = {2, 7}}}) {
      Objective plain = objective(name);
      Objective bounded = plain;
      plain.upper_bound = nullptr;
      std::atomic<std::uint64_t> tried = 0;
      bounded.value = [&](const Text& text) {
        ++tried;
        return plain.value(text);
      };
      const SearchResult result = maximize(bounded, plan);
      EXPECT_EQ(to_json(result), to_json(maximize(plain, plan)));
      EXPECT_LT(tried, result.cases);
    }
  }
}

TEST(Search, GivesTheGreatestGsdrpOfEachLength) {
  const SearchResult result = maximize(objective("gsdrp"), {.max_length = 10});
  EXPECT_THAT(values(result), testing::ElementsAre(0, 0, 0, 0, 0, 1, 1, 2, 2, 2));
  EXPECT_TRUE(result.complete);
  EXPECT_EQ(result.cases, 142'417);
  EXPECT_TRUE(std::ranges::all_of(result.best, &BestText::confirmed));
}

TEST(Search, GivesTheGreatestGsdrpOverTwoSymbolsUnderAnyPlacement) {
  const auto row = [](Counting counting) {
    return values(maximize(objective("gsdrp", {.counting = counting, .placement = Placement::any}),
                           {.max_length = 16, .alphabet = 2}));
  };
  EXPECT_THAT(row(Counting::overlapping),
              testing::ElementsAre(0, 0, 0, 0, 0, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 4));
  EXPECT_THAT(row(Counting::non_overlapping),
              testing::ElementsAre(0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 2, 3, 4));
}

TEST(Search, AValueIsExactOnlyIfNoNamingDoesBetter) {
  const Objective by_age = objective("naive-minus-repair");
  const BestText best = maximize(by_age, {.max_length = 7}).best.back();
  EXPECT_GT(by_age.value(to_text("bababbb")), best.value);
  EXPECT_FALSE(best.exact);
  const Objective by_place = objective("naive-minus-repair", {.ties = Ties::leftmost});
  EXPECT_TRUE(maximize(by_place, {.max_length = 7}).best.back().exact);
  expect_on_texts({}, [&](const Text& text) {
    return by_place.value(text) ==
           by_place.value(generators::random_renamings({text}, 1, text.size())[0]);
  });
  EXPECT_FALSE(maximize(by_place, {.max_length = 7, .shard = {1, 2}}).best.back().exact);
}

TEST(Search, ThatIsCutOffCountsTheTextsThatItDid) {
  std::atomic<bool> stop = false;
  std::uint64_t calls = 0;
  const Claim claim{.id = "test", .check = [&](const Text&, const Context&) {
                      stop = ++calls == 7;
                      return Outcome::pass();
                    }};
  const SearchResult result =
      search(claim, {.strategy = Strategy::random, .seconds = 999, .jobs = 1, .stop = &stop});
  EXPECT_EQ(result.verdict, Verdict::incomplete);
  EXPECT_EQ(result.cases, 7);
}

TEST(Search, StopsAfterTheLengthOfTheShortestWitness) {
  const SearchResult result = search(paper_claim("trim-side"), {.max_length = 30});
  EXPECT_EQ(result.verdict, Verdict::witnessed);
  EXPECT_EQ(result.counterexample.value().symbols, to_text("aaababa"));
  EXPECT_EQ(result.cases, 1156);
  EXPECT_EQ(search(paper_claim("theorem-3-literal")).counterexample.value().symbols.size(), 20);
  EXPECT_EQ(search(paper_claim("lemma-3"), {.max_length = 6}).verdict, Verdict::holds);
}

TEST(Search, ABudgetThatRunsOutLeavesItIncomplete) {
  const SearchResult result =
      search(paper_claim("theorem-2"), {.max_length = 6}, {.state_budget = 1});
  EXPECT_EQ(result.verdict, Verdict::incomplete);
  EXPECT_GT(result.undecided, 0);
}

TEST(Search, RandomAndGuidedFindsAreShrunk) {
  for (const Strategy strategy : {Strategy::random, Strategy::guided}) {
    const SearchResult result =
        search(paper_claim("remark-1"), {.strategy = strategy, .max_length = 14, .cases = 500});
    EXPECT_LE(result.counterexample.value().symbols.size(), 8);
  }
}

TEST(Search, AClimbGetsTheRatioOver1Point8) {
  EXPECT_GT(std::ranges::max(values(maximize(objective("g_rp/g_mr"),
                                             {.strategy = Strategy::guided, .cases = 160'000}))),
            1.8);
}

TEST(Search, ObjectivesTakeOptionsAndCompressorsOfYourOwn) {
  const Text text = to_text("abracadabra");
  EXPECT_EQ(objective("g_mr-g_rp").value(text), -1);
  EXPECT_EQ(objective("naive-minus-repair").value(text), -2);
  EXPECT_EQ(objective("repair/mr-repair").value(text), 1.1);
  EXPECT_EQ(objective("mr:ties=newest-minus-mr:ties=newest,trim=last").value(to_text("aaababa")),
            1);
  EXPECT_EQ(size_difference("mine", compressor("mr-repair"), compressor("inlined")).value(text), 1);
  EXPECT_THAT(error_of([] { objective("mr:ties=x/rp"); }), HasSubstr("'x' is no value for ties"));
}

TEST(Search, AWrongFastValueIsCaughtByItsCheck) {
  Objective wrong = objective("gsdrp");
  wrong.value = [](const Text&) { return 1; };
  EXPECT_THROW(maximize(wrong, {.max_length = 3}), std::logic_error);
}

TEST(Search, TooLargeIsSaidAtTheStart) {
  EXPECT_THAT(error_of([] { maximize(objective("gsdrp"), {.max_length = 20}); }),
              HasSubstr("5.83e+13 texts"));
  std::string warning;
  EXPECT_FALSE(
      maximize(objective("gsdrp"), {.max_length = 40,
                                    .seconds = 0.05,
                                    .warn = [&](const std::string& said) { warning = said; }})
          .complete);
  EXPECT_THAT(warning, HasSubstr("too large"));
}

class Splitting : public testing::TestWithParam<Strategy> {
 protected:
  static SearchPlan plan() {
    SearchPlan plan{.strategy = GetParam(), .max_length = 9};
    if (GetParam() != Strategy::exhaustive)
      plan.cases = GetParam() == Strategy::guided ? 90'000 : 9000;
    return plan;
  }
  Scratch scratch_;
};

TEST_P(Splitting, ChangesNoAnswerForThreadsOrShards) {
  const auto both = [&](SearchPlan plan, const std::string& state) {
    plan.state = state.empty() ? "" : scratch_ / (state + "-objective");
    const std::string best = describe(maximize(objective("gsdrp"), plan));
    plan.state = state.empty() ? "" : scratch_ / (state + "-claim");
    plan.cases /= 10;
    return best + describe(search(paper_claim("remark-1"), plan));
  };
  SearchPlan split = plan();
  split.jobs = 1;
  const std::string plain = both(split, "");
  split.jobs = 3;
  EXPECT_EQ(both(split, ""), plain);
  for (split.shard = {1, 4}; split.shard.index <= 4; ++split.shard.index) both(split, "shards");
  EXPECT_EQ(describe(merge_shards({scratch_ / "shards-objective"})) +
                describe(merge_shards({scratch_ / "shards-claim"})),
            plain);
}

TEST_P(Splitting, ChangesNoAnswerForInterruptions) {
  std::atomic<bool> stop = false;
  std::atomic<std::uint64_t> calls = 0;
  const Objective plain{"gsdrp", objective("gsdrp").value};
  const std::uint64_t total = maximize(plain, plan()).cases;
  const Objective interrupting{"gsdrp", [&](const Text& text) {
                                 if (++calls > total / 2) stop = true;
                                 return plain.value(text);
                               }};
  SearchPlan resumed = plan();
  resumed.state = scratch_.path();
  resumed.stop = &stop;
  EXPECT_FALSE(maximize(interrupting, resumed).complete);
  stop = false;
  EXPECT_EQ(describe(maximize(plain, resumed)), describe(maximize(plain, plan())));
}

INSTANTIATE_TEST_SUITE_P(Search, Splitting,
                         testing::Values(Strategy::exhaustive, Strategy::random, Strategy::guided),
                         [](const auto& test) { return std::string(detail::name(test.param)); });

TEST(SearchState, ShardsAreEvenAndMustAllBeThere) {
  const Scratch scratch;
  const auto run = [&](std::size_t index, std::size_t max_length, const std::string& folder) {
    return maximize(objective("gsdrp"),
                    {.max_length = max_length, .shard = {index, 3}, .state = scratch / folder});
  };
  EXPECT_NEAR(static_cast<double>(run(1, 9, "a").cases), 26'442 / 3.0, 50);
  run(3, 9, "a");
  EXPECT_EQ(error_of([&] { merge_shards({scratch / "a"}); }), "missing shard 2/3");
  EXPECT_THAT(error_of([&] { run(2, 8, "a"); }), HasSubstr("its max_length is 9, not 8"));
  run(2, 8, "b");
  EXPECT_THAT(error_of([&] {
                merge_shards({scratch / "a", scratch / "b"});
              }),
              HasSubstr("shard-2-of-3.json is from another search"));
}

TEST(SearchState, ADamagedFileIsRefusedByNameAndLeft) {
  const Scratch scratch;
  const auto run = [&] {
    maximize(objective("gsdrp"), {.max_length = 6, .state = scratch.path()});
  };
  run();
  const std::string path = scratch / "shard-1-of-1.json";
  std::string damaged = detail::read_file(path);
  damaged.replace(damaged.find("203"), 3, "204");
  detail::write_file(path, damaged);
  EXPECT_THAT(error_of(run), HasSubstr(path + ": the saved search is damaged"));
  EXPECT_EQ(detail::read_file(path), damaged);
}

TEST(SearchState, ANumberThatIsNoCountIsRefused) {
  const Reader& reader = *std::ranges::find(readers(), "state", &Reader::name);  // Mends checksums.
  const auto error_with = [&](std::string_view old_part, std::string_view new_part) {
    std::string file = reader.sample;
    file.replace(file.find(old_part), old_part.size(), new_part);
    return error_of([&] { reader.read(file); });
  };
  for (const std::string number : {"5.5e36", "-1", "0.5", "true"}) {
    EXPECT_THAT(error_with(R"("unit":0)", R"("unit":)" + number), HasSubstr("not a whole number"));
    EXPECT_THAT(error_with("[97", '[' + number), HasSubstr("not a whole number"));
  }
  EXPECT_THAT(error_with("[97", "[4294967296"), HasSubstr("up to 4294967295"));
}

TEST(SearchState, OfEachVersionStillResumes) {
  for (const char* sample :
       {MRREPAIR_SAMPLES "/search-v1.json", MRREPAIR_SAMPLES "/search-v2.json"}) {
    const Scratch scratch;
    std::filesystem::copy_file(sample, scratch / "shard-1-of-1.json");
    const SearchResult saved = merge_shards({scratch.path()});
    ASSERT_FALSE(saved.complete);
    EXPECT_TRUE(saved.best.at(0).exact);
    EXPECT_EQ(describe(maximize(objective("gsdrp"), {.max_length = 11, .state = scratch.path()})),
              describe(maximize(objective("gsdrp"), {.max_length = 11})));
  }
}

TEST(SearchState, OfVersion1SaysThatItsTextsHadOnePlacement) {
  const Scratch scratch;
  std::filesystem::copy_file(MRREPAIR_SAMPLES "/search-claim-v1.json",
                             scratch / "shard-1-of-1.json");
  EXPECT_THAT(merge_shards({scratch.path()}).scope, HasSubstr("left-to-right placement only"));
  const SearchResult resumed =
      search(paper_claim("theorem-5"), {.max_length = 6, .state = scratch.path()});
  EXPECT_EQ(resumed.verdict, Verdict::holds);
  EXPECT_THAT(resumed.scope, HasSubstr("the first 279 texts"));
}

}  // namespace
}  // namespace mrrepair::test
