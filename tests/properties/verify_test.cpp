#include <gmock/gmock.h>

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
  EXPECT_EQ(report.scope, "all n ≤ 5, 500 random");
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

TEST(Verify, AnExceptionIsAFailure) {
  const Report report = verify(claim_that([](const Text& text) {
                                 return text.at(0) > 0 ? Outcome::pass() : Outcome::fail("zero");
                               }),
                               quick);
  EXPECT_THAT(report.counterexample.value().explanation, testing::HasSubstr("threw"));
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
