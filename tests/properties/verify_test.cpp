#include <gmock/gmock.h>

#include <mutex>
#include <set>
#include <thread>

#include "mrrepair/generators.hpp"
#include "mrrepair/search.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

Claim claim_that(Outcome (*check)(const Text&)) {
  return {.id = "test", .check = [=](const Text& text, const Context&) { return check(text); }};
}

const VerifyPlan quick{.exhaustive = 5, .cases = 500};

TEST(Verify, CountsEveryCase) {
  const Report report = verify(claim_that([](const Text& text) {
                                 return text.empty() ? Outcome::vacuous("") : Outcome::pass();
                               }),
                               quick);
  EXPECT_EQ(report.verdict, Verdict::holds);
  EXPECT_EQ(report.cases, 76 + 500);
  EXPECT_EQ(report.nonvacuous, 75 + 500);
  EXPECT_EQ(report.scope,
            "all n ≤ 5 (one naming of each text), 500 random texts of up to 60 symbols");
}

TEST(Verify, TooFewRealCasesAreNoSuccess) {
  EXPECT_EQ(verify(claim_that([](const Text& text) {
                     return text.size() == 2 ? Outcome::pass() : Outcome::vacuous("");
                   }),
                   quick)
                .verdict,
            Verdict::vacuous);
  EXPECT_EQ(verify(paper_claim("lemma-3"), {.exhaustive = 2, .cases = 0}).verdict,
            Verdict::vacuous);
}

TEST(Verify, ABudgetThatRunsOutIsNoSuccess) {
  EXPECT_EQ(verify(claim_that([](const Text& text) {
                     return text.size() == 4 ? Outcome::incomplete("") : Outcome::pass();
                   }),
                   quick)
                .verdict,
            Verdict::incomplete);
  EXPECT_EQ(
      verify_on(paper_claim("theorem-2-literal"), {to_text("aaababababa")}, {.state_budget = 2})
          .verdict,
      Verdict::incomplete);
}

TEST(Verify, ShrinksARandomFailureAndGivesOneReportForAnyJobs) {
  const Claim claim = claim_that(
      [](const Text& text) { return text.size() >= 55 ? Outcome::fail("long") : Outcome::pass(); });
  const Report alone = verify(claim, {.exhaustive = 5, .jobs = 1});
  EXPECT_EQ(alone.counterexample.value().symbols, Text(55, 'a'));
  EXPECT_EQ(describe(verify(claim, {.exhaustive = 5, .jobs = 5})), describe(alone));
}

TEST(Verify, AnExceptionIsAnErrorAndRefutesNothing) {
  Claim claim = claim_that([](const Text& text) {
    return text.size() < 3 || text.at(9) > 0 ? Outcome::pass() : Outcome::fail("zero");
  });
  claim.expected = Verdict::refuted;
  for (const Report& report : {verify(claim, quick), verify_on(claim, {to_text("aaa")})}) {
    EXPECT_EQ(report.verdict, Verdict::error);
    EXPECT_FALSE(report.as_expected());
    EXPECT_FALSE(report.counterexample);
    EXPECT_EQ(report.error.value().symbols, to_text("aaa"));
    EXPECT_THAT(describe(report), testing::HasSubstr("The check threw"));
  }
  const SearchResult result = search(claim);
  EXPECT_EQ(result.verdict, Verdict::error);
  EXPECT_EQ(result.error.value().symbols, to_text("aaa"));
  EXPECT_TRUE(verify_all({claim}, quick).has_error());
}

TEST(Verify, AFailureThatDoesNotComeAgainIsAnError) {
  static std::atomic<bool> has_failed = false;
  const Claim claim = claim_that([](const Text&) {
    return has_failed.exchange(true) ? Outcome::pass() : Outcome::fail("once");
  });
  EXPECT_EQ(verify(claim, quick).verdict, Verdict::error);
}

TEST(Verify, AndSearchGiveOneVerdictAndOneScope) {
  const Claim sampling = claim_that([](const Text&) { return Outcome{.sampled = true}; });
  const Claim rare = claim_that(
      [](const Text& text) { return text.size() == 2 ? Outcome::pass() : Outcome::vacuous(""); });
  for (const auto& [claim, budget, verdict] :
       {std::tuple(paper_claim("theorem-5"), 1, Verdict::incomplete),
        {paper_claim("theorem-5"), 9999, Verdict::holds},
        {paper_claim("remark-1"), 9999, Verdict::witnessed},
        {sampling, 1, Verdict::incomplete},
        {rare, 1, Verdict::vacuous}}) {
    const Context context{.state_budget = static_cast<std::size_t>(budget)};
    const Report report = verify(claim, {.exhaustive = 7, .cases = 0}, context);
    const SearchResult result = search(claim, {.max_length = 7}, context);
    EXPECT_EQ(report.verdict, verdict) << describe(report);
    EXPECT_EQ(result.verdict, verdict) << describe(result);
    EXPECT_EQ(report.scope, result.scope);
  }
}

TEST(Verify, TheClaimsOnAFileAskEachQuestionOnce) {
  std::mutex mutex;
  std::multiset<std::pair<Text, int>> asked;
  const auto note = [&](TextView text, int what) {
    const std::scoped_lock lock(mutex);
    if (text.size() >= 1000) asked.emplace(Text(text.begin(), text.end()), what);
  };
  const Context counting{.engine =
                             [&](const Text& text, const Options& options, Statistics* statistics) {
                               if (options.ties == Ties::oldest)
                                 note(text, static_cast<int>(options.algorithm));
                               return build_grammar(text, options, statistics);
                             },
                         .most_frequent_repeats =
                             [&](TextView text) {
                               note(canonical(text), -1);
                               return oracle::most_frequent_repeats(text);
                             }};
  const std::string text = generators::family("edit-history").text(20'000, 1);
  const Verification result =
      verify_inputs({}, {{.word = text, .is_file = false}}, {.jobs = 2}, counting);
  for (const Report& report : result.reports)
    EXPECT_EQ(describe(report), describe(verify_on(paper_claim(report.id), {to_text(text)})));
  EXPECT_GT(asked.size(), 12);
  for (const auto& question : asked) EXPECT_EQ(asked.count(question), 1) << question.second;
}

TEST(Verify, TheClaimsOnAFileUseNoMoreThreadsThanJobs) {
  std::mutex mutex;
  std::set<std::thread::id> threads;
  const std::vector<Claim> claims(8, {.id = "slow", .check = [&](const Text&, const Context&) {
                                        std::this_thread::sleep_for(std::chrono::milliseconds(10));
                                        const std::scoped_lock lock(mutex);
                                        threads.insert(std::this_thread::get_id());
                                        return Outcome::pass();
                                      }});
  EXPECT_TRUE(verify_inputs(claims, {{.word = "abab", .is_file = false}}, {.jobs = 2}).passed());
  EXPECT_LE(threads.size(), 2);
}

TEST(Verify, TheScopeSaysIfTheEngineLeftItsSecondThreadOut) {
  const auto scope = [](std::size_t length, unsigned jobs) {
    const Context context{
        .options = {.jobs = jobs}, .algorithms = {Algorithm::repair}, .phases = 1};
    return verify_on(paper_claim("engine-matches-oracle"), {Text(length, 'a')}, context).scope;
  };
  const auto says_so = testing::HasSubstr("the engine on one thread");
  EXPECT_THAT(scope(1 << 18, 1), says_so);
  EXPECT_THAT(scope(1 << 18, 2), testing::Not(says_so));
  EXPECT_THAT(scope(1000, 1), testing::Not(says_so));
}

TEST(Verify, ShortestNeedsEveryShorterTextDecided) {
  const auto scope = [](Outcome (*check)(const Text&), bool ignores_names) {
    Claim claim = claim_that(check);
    claim.ignores_names = ignores_names;
    return verify(claim, quick).scope;
  };
  const auto plain = [](const Text& text) {
    return text.size() == 4 ? Outcome::fail("") : Outcome::pass();
  };
  const auto with_gap = [](const Text& text) {
    return text.size() == 4        ? Outcome::fail("")
           : text == to_text("ab") ? Outcome::incomplete("")
                                   : Outcome::pass();
  };
  EXPECT_EQ(scope(plain, true), "shortest: n = 4");
  EXPECT_EQ(scope(plain, false), "shortest with one naming of each text: n = 4");
  EXPECT_EQ(
      scope(with_gap, true),
      "found at n = 4; checked: all n ≤ 1 and 8 longer texts; 1 left undecided, over the budget");
}

TEST(Verify, AStopLeavesItIncomplete) {
  const std::atomic<bool> stop = true;
  EXPECT_EQ(verify(paper_claim("lemma-3"), {.stop = &stop}).verdict, Verdict::incomplete);
  EXPECT_EQ(verify_inputs({}, {{"abab", false}}, {.stop = &stop}).reports[0].verdict,
            Verdict::incomplete);
}

TEST(Verify, AnExpectedRefutationMustBeFound) {
  Claim claim = claim_that([](const Text&) { return Outcome::pass(); });
  claim.expected = Verdict::refuted;
  EXPECT_FALSE(verify(claim, quick).as_expected());
}

TEST(Verify, TheLiteralFormsFailUnderNonOverlappingCountsToo) {
  for (const char* id : {"theorem-2-literal", "theorem-5-literal"}) {
    EXPECT_EQ(verify_on(paper_claim(id), {to_text("aaaaaaabababababaa")},
                        {.options = {.counting = Counting::non_overlapping}})
                  .verdict,
              Verdict::refuted);
  }
}

}  // namespace
}  // namespace mrrepair::test
