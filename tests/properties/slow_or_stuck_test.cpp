// The programs here only say how long they took, so no test depends on a clock.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "../../properties/validate/suite.hpp"

namespace mrrepair::test {
namespace {

constexpr double for_ever = 1e9;

/// Validates a right program that takes `seconds(text)`.
Validation validate_timed(const std::function<double(const Text&)>& seconds,
                          const ValidationPlan& plan = {.exhaustive = 3, .two_symbols = 5}) {
  const auto call = [&](const Text& text, double limit) -> detail::Attempt {
    if (seconds(text) <= limit) return {.grammar = build_grammar(text), .seconds = seconds(text)};
    return {.failure = detail::Failure{detail::Check::in_time, "stopped"}, .seconds = limit};
  };
  return detail::run_validation({.call = call, .is_program = true, .symbol_limit = 256}, plan);
}

const Report& in_time(const Validation& validation) {
  return *std::ranges::find(validation.checks, "in-time", &Report::id);
}

std::size_t length_of_hang(const Validation& validation) {
  return in_time(validation).counterexample.value().symbols.size();
}

TEST(SlowOrStuck, APolynomialTimePassesAtAnySpeed) {
  for (const double power : {2, 3, 4}) {
    for (const double slow_at : {40, 700, 2900, 20'000}) {
      // As for RePair by the definition, runs of one symbol stay quick at any length.
      const Validation validation = validate_timed(
          [&](const Text& text) {
            const bool is_easy = std::ranges::count(text, 'a') + 4 >= std::ssize(text);
            return is_easy ? 0 : 5 * std::pow(static_cast<double>(text.size()) / slow_at, power);
          },
          {.exhaustive = 3, .two_symbols = 5, .cases = 80, .seconds = 1000});
      ASSERT_TRUE(validation.passed()) << describe(validation);
      EXPECT_GT(validation.too_slow_at.value(), slow_at);
      EXPECT_GE(validation.longest_managed, slow_at / 2);
      EXPECT_NE(in_time(validation).scope.find("too slow at n = "), std::string::npos);
    }
  }
}

TEST(SlowOrStuck, StickingOnAllLongTextsIsSlowness) {
  const Validation validation =
      validate_timed([](const Text& text) { return text.size() > 1000 ? for_ever : 0; });
  EXPECT_TRUE(validation.passed());
  EXPECT_EQ(validation.longest_managed, 820);
  EXPECT_EQ(validation.too_slow_at, 1097);
}

TEST(SlowOrStuck, StickingOnOneKindOfTextIsAHangAtAnyLength) {
  for (const std::size_t run : {3, 20, 600}) {
    const Validation validation = validate_timed([&](const Text& text) {
      return std::ranges::search_n(text, std::ssize(Text(run)), 'a').empty() ? 0.001 : for_ever;
    });
    EXPECT_EQ(in_time(validation).verdict, Verdict::refuted);
    EXPECT_LT(length_of_hang(validation), 2 * run);
  }
}

TEST(SlowOrStuck, StickingOnAShortTextIsAlwaysAHang) {
  for (const std::size_t from : {1, 4}) {
    const auto seconds = [&](const Text& text) { return text.size() >= from ? for_ever : 1; };
    EXPECT_EQ(length_of_hang(validate_timed(seconds)), from);
  }
}

TEST(SlowOrStuck, AGivenTextThatTakesTooLongIsUndecided) {
  const Validation validation =
      validate_timed([](const Text& text) { return text[0] == 'b' ? for_ever : 0; },
                     {.inputs = {Text(5000, 'a'), Text(4000, 'b')}});
  EXPECT_EQ(in_time(validation).verdict, Verdict::incomplete);
  EXPECT_FALSE(validation.passed());
}

TEST(SlowOrStuck, ASlowStartCostsTextsOfEachKindUnlessTheyWereAskedFor) {
  const Validation validation = validate_timed([](const Text&) { return 0.25; }, {});
  EXPECT_TRUE(validation.passed() && validation.out_of_time);
  EXPECT_EQ(validation.scope,
            "all n ≤ 5 (one naming of each text), 52 more short texts (all n ≤ 6 over 2 symbols), "
            "64 random texts, 98 hard inputs; longest managed: n = 210,000");
  EXPECT_EQ(to_json(validate_timed([](const Text&) { return 0.25; }, {.jobs = 3})),
            to_json(validation));

  const Validation asked_for = validate_timed([](const Text&) { return 0.25; },
                                              {.exhaustive = 7, .two_symbols = 0, .cases = 500});
  EXPECT_TRUE(asked_for.scope.starts_with("all n ≤ 7 (one naming of each text), 500 random texts"));
}

}  // namespace
}  // namespace mrrepair::test
