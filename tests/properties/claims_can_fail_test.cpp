// A check that cannot fail shows nothing. Each claim fails here on something deliberately wrong.
#include <gmock/gmock.h>

#include <cmath>
#include <map>

#include "mrrepair/audit.hpp"
#include "mrrepair/detail/tuning.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using Repeats = std::vector<oracle::Occurrences>;

Context with_engine(void (*change)(Options&), void (*spoil)(Grammar&, Statistics&) = nullptr) {
  return {.engine = [=](const Text& text, Options options, Statistics* statistics) {
    if (change != nullptr) change(options);
    Statistics own;
    Grammar grammar = build_grammar(text, options, &own);
    if (spoil != nullptr) spoil(grammar, own);
    if (statistics != nullptr) *statistics = own;
    return grammar;
  }};
}

Context with_oracle(void (*spoil)(Repeats&)) {
  return {.most_frequent_repeats = [=](TextView text) {
    Repeats repeats = oracle::most_frequent_repeats(text);
    if (!repeats.empty()) spoil(repeats);
    return repeats;
  }};
}

/// For each claim that should hold, something wrong that must refute it.
const std::map<std::string, Context>& saboteurs() {
  static const Context no_trim =
      with_engine([](Options& options) { options.trim_if = [](TextView, bool) { return false; }; });
  static const Context deaf_to_ties = with_engine(
      [](Options& options) { options = {.algorithm = options.algorithm, .ties = Ties::newest}; });
  static const Context always_naive =
      with_engine([](Options& options) { options.algorithm = Algorithm::naive_mr_repair; });
  static const std::map<std::string, Context> all{
      {"engine-matches-oracle", no_trim},
      {"lemma-1", with_engine(nullptr,
                              [](Grammar& grammar, Statistics& used) {
                                used.operations *= 1 + grammar.rules.size() / 100;
                              })},
      {"theorem-7", with_engine(nullptr, [](Grammar&, Statistics& used) { used.peak_bytes *= 2; })},
      {"lemma-2", with_oracle([](Repeats& repeats) { repeats.pop_back(); })},
      {"corollary-1", with_oracle([](Repeats& repeats) { repeats[0].starts.pop_back(); })},
      {"lemma-3", with_oracle([](Repeats& repeats) { repeats[0].word.push_back('a'); })},
      {"theorem-1", deaf_to_ties},
      {"theorem-1-general", with_oracle([](Repeats& repeats) { repeats[0].word.pop_back(); })},
      {"theorem-2-in-step", always_naive},
      {"theorem-5-in-step", no_trim},
      {"theorem-2", no_trim},
      {"theorem-3", deaf_to_ties},
      {"gsdrp-linear", deaf_to_ties},
      {"gsdrp-woven", deaf_to_ties},
      {"theorem-4", always_naive},
      {"theorem-5", no_trim},
      {"remark-2", no_trim},
      {"fibonacci", always_naive},
      {"examples", no_trim},
  };
  return all;
}

/// For each claim that should fail: the length of its shortest text, and a text on which it passes.
const std::map<std::string, std::pair<std::size_t, std::string>> known_failures{
    {"theorem-1-literal", {10, "abcdeabccde"}},
    {"remark-1", {6, "abcdeabccde"}},
    {"theorem-2-literal", {11, "abracadabra"}},
    {"theorem-3-literal", {20, ""}},
    {"trim-side", {7, "abracadabra"}},
    {"theorem-5-literal", {11, "abracadabra"}},
    {"theorem-6", {6, "abracadabra"}},
    {"remark-2-literal", {3, "abcabc"}},
    {"theorem-5-any-order", {38, "abracadabra"}},
    {"best-run", {22, "abracadabra"}},
};

class EachClaim : public testing::TestWithParam<std::size_t> {};

TEST_P(EachClaim, CanFail) {
  const Claim& claim = paper_claims()[GetParam()];
  const bool should_hold = claim.expected == Verdict::holds;
  const Report report = verify(claim, {.exhaustive = 7, .cases = 300},
                               should_hold ? saboteurs().at(claim.id) : Context());
  ASSERT_TRUE(report.counterexample) << describe(report);
  EXPECT_EQ(report.as_expected(), !should_hold);
  EXPECT_THAT(describe(report), testing::HasSubstr("Replay: mrrepair verify --claim " + claim.id));
  const Text& found = report.counterexample.value().symbols;
  if (should_hold) {
    EXPECT_EQ(verify_on(claim, {found}).counterexample.has_value(), false)
        << "it fails without the fault too";
    return;
  }
  const auto& [length, harmless] = known_failures.at(claim.id);
  EXPECT_EQ(found.size(), length);
  EXPECT_FALSE(claim.check(to_text(harmless), {}).failed());
}

INSTANTIATE_TEST_SUITE_P(Sabotaged, EachClaim,
                         testing::Range<std::size_t>(0, paper_claims().size()),
                         [](const auto& test) {
                           std::string name = paper_claims()[test.param].id;
                           std::ranges::replace(name, '-', '_');
                           return name;
                         });

TEST(LongText, AWrongEngineIsCaughtAndTheTextShrunk) {
  const Report report = verify_on(paper_claim("engine-matches-oracle"),
                                  {to_text(generators::family("fibonacci").text(5000, 1))},
                                  saboteurs().at("engine-matches-oracle"));
  ASSERT_EQ(report.verdict, Verdict::refuted);
  EXPECT_LE(report.counterexample.value().symbols.size(), 12);
}

TEST(LongText, AWrongOracleIsCaughtAtSomePhase) {
  const Text text = to_text(generators::family("edit-history").text(5000, 1));
  for (const char* id : {"engine-matches-oracle", "lemma-2", "theorem-1", "theorem-1-general"}) {
    EXPECT_TRUE(paper_claim(id).check(text, saboteurs().at("lemma-2")).failed()) << id;
    EXPECT_EQ(paper_claim(id).check(text, {.phases = SIZE_MAX}).kind, Outcome::Kind::pass) << id;
  }
}

TEST(AnyOrder, FailsByTwoRunsThatTheAuditAccepts) {
  const Text text = generators::any_order_text(4);
  const Outcome outcome = paper_claim("theorem-5-any-order").check(text, {});
  ASSERT_EQ(outcome.exhibits.size(), 2);
  EXPECT_EQ(size_without_terminals(outcome.exhibits[0].run), 544);
  EXPECT_EQ(size_without_terminals(outcome.exhibits[1].run), 258);
  EXPECT_TRUE(oracle::audit(text, outcome.exhibits[0].run, Algorithm::repair).legal());
  EXPECT_TRUE(oracle::audit(text, outcome.exhibits[1].run, Algorithm::mr_repair).legal());
  // An engine that ignores the choices does not make those two runs.
  EXPECT_FALSE(
      paper_claim("theorem-5-any-order").check(text, saboteurs().at("theorem-1")).failed());
}

/// Both count less than the constant bound allows, at every length.
TEST(LinearCost, AnEngineWithALogarithmicFactorFails) {
  const auto with_cost = [](std::uint64_t (*cost)(double n, std::uint64_t real)) {
    return Context{.engine = [=](const Text& text, const Options& options, Statistics* used) {
      Grammar grammar = build_grammar(text, options, used);
      used->operations = cost(static_cast<double>(text.size() + 1), used->operations);
      return grammar;
    }};
  };
  const auto explanation = [](const char* id, const Context& context) {
    return verify(paper_claim(id), {.exhaustive = 3, .cases = 0}, context)
        .counterexample.value()
        .explanation;
  };
  const Context replaced = with_cost([](double n, std::uint64_t /*real*/) {
    return static_cast<std::uint64_t>(n + 2 * n * std::log2(n));
  });
  const Context added = with_cost([](double n, std::uint64_t real) {
    return real + static_cast<std::uint64_t>(n * std::log2(n));
  });
  EXPECT_THAT(explanation("lemma-1", replaced), testing::HasSubstr("grows faster"));
  EXPECT_THAT(explanation("theorem-7", replaced), testing::HasSubstr("grows faster"));
  EXPECT_THAT(explanation("theorem-7", added), testing::HasSubstr("grows faster"));
}

TEST(EngineMatchesOracle, ReachesTheScanStageWithoutAnInput) {
  const Context wrong_when_scanning{
      .engine = [](const Text& text, Options options, Statistics* used) {
        if (text.size() >= detail::Tuning().scan_min_length) options.algorithm = Algorithm::repair;
        return build_grammar(text, options, used);
      }};
  const Claim& claim = paper_claim("engine-matches-oracle");
  EXPECT_EQ(verify(claim, {.exhaustive = 3, .cases = 0}, wrong_when_scanning).verdict,
            Verdict::refuted);
}

TEST(Theorem5, TheFactorOfAHalfIsNearlyReachedWithTerminalRulesToo) {
  const auto ratio = [](Text word, std::size_t (*size)(const Grammar&)) {
    const Text copy = word;
    word.push_back(9999);
    word.insert(word.end(), copy.begin(), copy.end());
    return static_cast<double>(size(build_grammar(word, {Algorithm::repair}))) /
           static_cast<double>(size(build_grammar(word)));
  };
  Text distinct_pairs;  // A de Bruijn word over 60 symbols.
  for (Symbol a = 0; a < 60; ++a) {
    distinct_pairs.push_back(a);
    for (Symbol b = a + 1; b < 60; ++b) distinct_pairs.insert(distinct_pairs.end(), {a, b});
  }
  EXPECT_GT(ratio(distinct_pairs, size_without_terminals), 1.99);
  EXPECT_GT(ratio(distinct_pairs, full_size), 1.98);
  EXPECT_NEAR(ratio(generators::disjoint_copies(to_text("a"), 3600), full_size), 1.5, 0.01);
}

TEST(Remark2, FailsLiterallyOnThePapersOwnExample) {
  EXPECT_THAT(paper_claim("remark-2-literal").check(to_text("abracadabra"), {}).explanation,
              testing::AllOf(testing::HasSubstr("of size 9"), testing::HasSubstr("has size 10")));
}

}  // namespace
}  // namespace mrrepair::test
