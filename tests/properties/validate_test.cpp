#include <gmock/gmock.h>

#include "mrrepair/detail/files.hpp"
#include "mrrepair/validate.hpp"
#include "mrrepair/variants.hpp"
#include "support/texts.hpp"
#include "wrong_engines/wrong_engines.hpp"

namespace mrrepair::test {
namespace {

class Validating : public testing::TestWithParam<WrongEngine> {};

TEST_P(Validating, CatchesTheFaultAsTheDocsSay) {
  const WrongEngine& engine = GetParam();
  const Validation validation = validate(engine.build, {.as = engine.claims_to_be});
  const auto length = [](const Report& report) {
    return report.counterexample ? report.counterexample->symbols.size() : SIZE_MAX;
  };
  const Report& first = *std::ranges::min_element(validation.checks, {}, length);
  ASSERT_FALSE(validation.passed());
  ASSERT_TRUE(first.counterexample);
  EXPECT_EQ(length(first) <= 12, engine.fails_on_short_texts) << describe(first);

  const std::string text =
      length(first) <= 12 ? "`" + show(first.counterexample.value().symbols) + "`" : "a hard input";
  const std::string row = fmt::format("| `{}` | {} | {} | {} |", engine.name,
                                      detail::name(engine.claims_to_be), first.id, text);
  EXPECT_TRUE(detail::read_file(MRREPAIR_DOCS "/validate.md").find(row) != std::string::npos)
      << "The docs lack this row:\n"
      << row;
}

INSTANTIATE_TEST_SUITE_P(WrongEngine, Validating, testing::ValuesIn(wrong_engines()),
                         testing::PrintToStringParamName());

TEST(Validate, PassesTheSameEngineWithoutAFault) {
  for (const Algorithm algorithm : detail::all_values<Algorithm>()) {
    const Validation validation =
        validate([&](const Text& text) { return plain_engine(text, algorithm); },
                 {.as = algorithm, .jobs = 0});
    EXPECT_TRUE(validation.passed()) << describe(validation);
  }
}

TEST(Validate, ReportsEachKindOfFailure) {
  const Validation validation = validate(
      [](const Text& text) {
        if (text.empty() || text.size() == 3) throw std::runtime_error("oops");
        if (text.size() == 4) return Grammar{.start = {256}};
        return Grammar{.start = text.size() == 5 ? Text() : text};
      },
      {.as = Algorithm::repair, .cases = 0});
  std::map<std::string, std::size_t> lengths;
  for (const Report& report : validation.checks) {
    if (report.counterexample) lengths[report.id] = report.counterexample->symbols.size();
  }
  EXPECT_EQ(lengths, (std::map<std::string, std::size_t>{{"empty-input", 0},
                                                         {"no-crash", 3},
                                                         {"well-formed", 4},
                                                         {"derives-text", 5},
                                                         {"stops-last", 6}}));
}

TEST(Validate, ComparesSizesAndReportsBoundsWithoutRequiringThem) {
  const Validation validation = validate(oracle::start_run, {.two_symbols = 0, .cases = 20});
  EXPECT_TRUE(validation.passed());
  EXPECT_EQ(validation.bounds.at(0).verdict, Verdict::refuted);
  const SizeComparison& against_repair = validation.comparisons.at(0);
  EXPECT_EQ(against_repair.wins.shortest, to_text("aaa"));
  EXPECT_EQ(against_repair.ties.shortest, to_text("a"));
  EXPECT_EQ(against_repair.losses.shortest, to_text("aaaabaa"));
}

const ValidationPlan few{.exhaustive = 5, .two_symbols = 8, .cases = 40, .longest = 100};

ValidationPlan few_as(Algorithm algorithm, Counting counting = Counting::overlapping) {
  ValidationPlan plan = few;
  plan.as = algorithm;
  plan.counting = counting;
  return plan;
}

const Report& check(const Validation& validation, std::string_view id) {
  return *std::ranges::find(validation.checks, id, &Report::id);
}

TEST(Validate, TheLargestAndSmallestLegalRunsKeepTheBounds) {
  for (const Algorithm algorithm : {Algorithm::repair, Algorithm::mr_repair}) {
    for (const Counting counting : all_values<Counting>()) {
      for (const auto extreme : {&oracle::RunGraph::largest, &oracle::RunGraph::smallest}) {
        const auto build = [&](const Text& text) {
          if (text.size() > 14) return build_grammar(text, {algorithm, counting});
          const Options widest{.algorithm = algorithm,
                               .counting = counting,
                               .trim = Trim::either,
                               .placement = Placement::any};
          return std::invoke(extreme, oracle::RunGraph(text, widest));
        };
        ValidationPlan plan = few_as(algorithm, counting);
        plan.two_symbols = 10;  // aaabaaabab has a run that is larger than all from left to right.
        const Validation validation = validate(build, plan);
        EXPECT_TRUE(validation.passed()) << describe(validation);
        for (const Report& bound : validation.bounds)
          EXPECT_EQ(bound.verdict, Verdict::holds) << describe(validation);
      }
    }
  }
}

TEST(Validate, DoesNotHoldTheNaiveAlgorithmToTheBounds) {
  const Compressor naive = compressor("naive-mr-repair");
  EXPECT_EQ(validate(naive, few).bounds[0].verdict, Verdict::refuted);
  const Report bound = validate(naive, few_as(Algorithm::naive_mr_repair)).bounds[0];
  EXPECT_EQ(bound.verdict, Verdict::vacuous);
  EXPECT_THAT(bound.scope, testing::HasSubstr("Theorem 4"));
}

TEST(Validate, NamesTheOneDefinitionThatFits) {
  for (const Algorithm algorithm : all_values<Algorithm>()) {
    for (const Counting counting : all_values<Counting>()) {
      const Validation validation = validate(
          [&](const Text& text) {
            return build_grammar(text, {algorithm, counting});
          },
          few_as(Algorithm::repair));
      EXPECT_EQ(validation.fits, (std::vector<Definition>{{algorithm, counting}}));
    }
  }
  EXPECT_TRUE(validate(oracle::start_run, few_as(Algorithm::repair)).fits.empty());
}

TEST(Validate, NeedsTheOrderOfARunOnlyForAs) {
  const auto top_down = [](const Text& text) {
    Grammar grammar = build_grammar(text);
    const auto mirror = [&](Text& word) {
      for (Symbol& symbol : word) {
        if (grammar.is_variable(symbol))
          symbol = grammar.variable(grammar.rules.size() - 1 - (symbol - grammar.first_variable));
      }
    };
    std::ranges::reverse(grammar.rules);
    std::ranges::for_each(grammar.rules, mirror);
    mirror(grammar.start);
    return grammar;
  };
  EXPECT_TRUE(validate(top_down, few).passed());
  const Validation as_a_run = validate(top_down, few_as(Algorithm::mr_repair));
  EXPECT_EQ(check(as_a_run, "right-word").verdict, Verdict::refuted) << describe(as_a_run);
}

TEST(Validate, SkipsChecksAndSaysWhichTextsThatCost) {
  ValidationPlan plan = few;
  plan.skip = {"no-crash", "empty-input"};
  const Validation validation = validate(
      [](const Text& text) {
        return text.empty() || text.size() == 3 ? throw Error("oops") : build_grammar(text);
      },
      plan);
  EXPECT_TRUE(validation.passed());
  EXPECT_THAT(validation.skipped, testing::ElementsAre("empty-input", "no-crash"));
  EXPECT_THAT(check_ids(plan),
              testing::ElementsAre("well-formed", "derives-text", "deterministic"));
  EXPECT_THAT(check(validation, "derives-text").scope,
              testing::ContainsRegex("^all n ≤ 2 .* texts did not get this far$"));

  EXPECT_FALSE(validate([](const Text&) -> Grammar { throw Error("oops"); }, plan).passed());
  plan.skip = {"no-such-check"};
  EXPECT_THROW(validate(oracle::start_run, plan), Error);
}

TEST(Validate, TellsOfFindingsAtOnceAndKeepsThemWhenStopped) {
  std::atomic<bool> stop = false;
  const Validation validation = validate(
      oracle::start_run, {.as = Algorithm::repair,
                          .cases = 1'000'000'000'000,
                          .on_finding = [&](const Report& r) { stop = r.id == "stops-last"; },
                          .stop = &stop});
  EXPECT_TRUE(validation.stopped);
  EXPECT_EQ(check(validation, "stops-last").counterexample.value().symbols, to_text("aaa"));
  EXPECT_EQ(check(validation, "derives-text").verdict, Verdict::incomplete);
}

TEST(Validate, CallsAFailureShortestOnlyIfAllShorterTextsPassed) {
  const auto scope_if_wrong_on = [](const std::function<bool(const Text&)>& is_wrong) {
    const auto build = [&](const Text& text) {
      return is_wrong(text) ? Grammar() : build_grammar(text);
    };
    return check(validate(build, few), "derives-text").scope;
  };
  EXPECT_EQ(scope_if_wrong_on([](const Text& text) { return text.size() >= 6; }),
            "shortest with one naming of each text: n = 6");
  EXPECT_THAT(scope_if_wrong_on([](const Text& text) { return text.size() >= 7; }),
              testing::StartsWith("found at n = 7"));
}

}  // namespace
}  // namespace mrrepair::test
