#include <gmock/gmock.h>

#include "../../properties/runner/state.hpp"
#include "../../properties/search/annealing/steered_run.hpp"
#include "mrrepair/audit.hpp"
#include "mrrepair/variants.hpp"
#include "support/scratch.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using testing::HasSubstr;
using testing::Not;

std::vector<Options> all_readings() {
  std::vector<Options> all;
  for (const Algorithm algorithm : all_values<Algorithm>()) {
    for (const Counting counting : all_values<Counting>()) {
      for (const Trim trim : all_values<Trim>()) {
        if (trim != Trim::first && algorithm != Algorithm::mr_repair) continue;
        for (const Placement placement : all_values<Placement>())
          all.push_back(
              {.algorithm = algorithm, .counting = counting, .trim = trim, .placement = placement});
      }
    }
  }
  return all;
}

std::vector<detail::Steered> with_priorities(const Text& text, Random& random) {
  std::vector<detail::Steered> steered;
  for (const Symbol rank : canonical(text))
    steered.push_back({static_cast<std::uint16_t>(rank), static_cast<std::uint8_t>(random.next())});
  return steered;
}

TEST(SteeredRun, PassesTheAuditAtAnyLength) {
  Random random(1);
  std::vector<Text> texts = generators::random_texts(100, detail::longest_steered_text, 1);
  texts.emplace_back(detail::longest_steered_text, 'a');
  for (const Options& reading : all_readings()) {
    detail::SteeredRun runs(reading, 256);
    for (const Text& text : texts) {
      const auto steered = with_priorities(text, random);
      const Grammar run = runs.grammar(steered);
      ASSERT_EQ(oracle::audit(canonical(text), run, reading.algorithm, reading.counting).reason, "")
          << show(text);
      ASSERT_EQ(runs.size(steered), size_without_terminals(run));
    }
  }
}

/// The audit accepts the widest reading, so this is what holds a run to a narrower one.
TEST(SteeredRun, ReachesExactlyTheSizesOfItsReading) {
  Random random(1);
  for (const Options& reading : all_readings()) {
    detail::SteeredRun runs(reading, 256);
    expect_on_texts({.exhaustive = 6, .two_symbols = 10, .random = 100, .random_length = 14},
                    [&](const Text& text) {
                      const std::vector<std::size_t> all = oracle::RunGraph(text, reading).sizes();
                      std::set<std::size_t> reached;
                      for (int tries = 0;
                           tries < 20 || (tries < 20'000 && reached.size() < all.size()); ++tries)
                        reached.insert(runs.size(with_priorities(text, random)));
                      return std::ranges::equal(reached, all);
                    });
  }
}

SearchPlan annealed(std::uint64_t cases, std::size_t max_length) {
  return {.strategy = Strategy::annealed, .max_length = max_length, .cases = cases};
}

TEST(Annealing, ReachesTheExactValuesOfShortTextsWithoutCallingThemExact) {
  const SearchResult exact = maximize(objective("gsdrp"), {.max_length = 10});
  SearchPlan plan = annealed(100'000, 10);
  plan.min_length = 1;
  const SearchResult found = maximize(objective("gsdrp"), plan);
  ASSERT_EQ(found.best.size(), exact.best.size());
  for (std::size_t i = 0; i < found.best.size(); ++i) {
    EXPECT_EQ(found.best[i].value, exact.best[i].value);
    EXPECT_FALSE(found.best[i].exact);
  }
  EXPECT_EQ(found.cases, 100'000);
  EXPECT_THAT(describe(found), testing::AllOf(HasSubstr("lower bound"), Not(HasSubstr("exact"))));
}

TEST(Annealing, GivesLowerBoundsWithTheirRunsForEachKindOfSide) {
  for (const char* name : {"gsdrp-per-symbol", "repair:ties=worst/mr-repair:ties=best,trim=either",
                           "naive:ties=worst,placement=any-minus-inlined", "repair/smallest",
                           "mr-repair:ties=best-minus-repair:ties=worst"}) {
    const Objective wanted = objective(name);
    SearchPlan plan = annealed(2000, 14);
    plan.alphabet = 3;
    const SearchResult result = maximize(wanted, plan);
    EXPECT_EQ(result.best.size(), 8) << name;
    for (const BestText& best : result.best) {
      EXPECT_LE(best.value, wanted.value(best.symbols).value()) << name;
      EXPECT_LE(std::ranges::max(best.symbols), 'c');
      ASSERT_EQ(best.runs.size(), 2);
      for (const Grammar& run : best.runs) EXPECT_EQ(expand(run), best.symbols);
    }
  }
}

TEST(Annealing, GivesTheTrueValueWhereEachSideIsOneRun) {
  const Objective wanted = size_ratio("own", compressor("repair"), compressor("mr-repair"));
  const SearchResult result = maximize(wanted, annealed(2000, 30));
  ASSERT_FALSE(result.best.empty());
  for (const BestText& best : result.best) EXPECT_EQ(best.value, wanted.value(best.symbols));
}

TEST(Annealing, PassesAThirdUnderAnyPlacement) {
  const SearchResult result =
      maximize(objective("gsdrp-per-symbol", {.placement = Placement::any}), annealed(800'000, 60));
  EXPECT_GT(std::ranges::max(result.best, {}, &BestText::value).value, 1.0 / 3);
}

TEST(Annealing, CountsATextOverTheBudgetAsUndecided) {
  const SearchResult result = maximize(
      objective_in({.state_budget = 1}, "mr:ties=best-minus-rp:ties=best"), annealed(100, 60));
  EXPECT_GT(result.undecided, 50);
}

TEST(Annealing, RefusesWhatIsNotTwoRuns) {
  for (const char* name : {"repair", "repair/z"})
    EXPECT_THAT(error_of([&] { maximize(objective(name), annealed(1, 9)); }),
                HasSubstr("two runs"));
  EXPECT_THAT(error_of([] { search(paper_claim("remark-1"), annealed(1, 9)); }),
              HasSubstr("no claim"));
}

/// With every run, which `describe` does not show.
std::string in_full(const SearchResult& result) {
  std::string text = describe(result);
  for (const BestText& best : result.best) {
    for (const Grammar& run : best.runs) text += show(run) + '\n';
  }
  return text;
}

TEST(Annealing, ChangesNoRecordForThreadsShardsOrInterruptions) {
  const Scratch scratch;
  const Objective gsdrp = objective("gsdrp", {.placement = Placement::any});
  SearchPlan plan = annealed(30'001, 16);
  plan.jobs = 1;
  const std::string plain = in_full(maximize(gsdrp, plan));
  plan.jobs = 3;
  EXPECT_EQ(in_full(maximize(gsdrp, plan)), plain);

  plan.state = scratch / "shards";
  for (plan.shard = {1, 4}; plan.shard.index <= 4; ++plan.shard.index) maximize(gsdrp, plan);
  EXPECT_EQ(in_full(merge_shards({plan.state})), plain);

  std::atomic<bool> stop = false;
  plan.shard = {};
  plan.jobs = 1;
  plan.state = scratch / "stopped";
  plan.stop = &stop;
  plan.progress = [&](auto, std::uint64_t done, std::uint64_t total) { stop = done > total / 2; };
  EXPECT_FALSE(maximize(gsdrp, plan).complete);
  stop = false;
  plan.progress = nullptr;
  EXPECT_EQ(in_full(maximize(gsdrp, plan)), plain);
}

TEST(Annealing, ASavedRunMustDeriveItsText) {
  const auto error_with = [](const std::vector<Grammar>& runs) {
    detail::ShardState state;
    state.best.add(0, to_text("ab"), false, runs);
    return error_of([&] { detail::state_from_json(to_json(state)); });
  };
  const Grammar right{.rules = {to_text("ab")}, .start = {256}};
  EXPECT_EQ(error_with({right, right}), "no error");
  EXPECT_THAT(error_with({right}), HasSubstr("two runs"));
  EXPECT_THAT(error_with({right, {.start = to_text("ba")}}), HasSubstr("does not derive"));
}

}  // namespace
}  // namespace mrrepair::test
