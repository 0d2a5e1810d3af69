// Each stage of the engine, and each switch between stages, forced on short texts.
#include <gmock/gmock.h>

#include "mrrepair/detail/tuning.hpp"
#include "mrrepair/io.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using detail::InstructionSet;
using detail::Tuning;

struct Path {
  std::string name;
  Tuning tuning;
  unsigned jobs = 1;
};

/// Scans any text, for as long as it can.
Tuning scanning() { return {.scan_min_length = 0, .scan_rarity = 1 << 20, .pooled_length = 0}; }

Tuning with(Tuning tuning, std::size_t Tuning::*threshold, std::size_t value) {
  tuning.*threshold = value;
  return tuning;
}

/// Without a scan, the first round has no floor. So a path that needs one makes the arena fill up.
std::vector<Path> paths() {
  std::vector<Path> all{
      {"index", {.dense_slots_per_16_cells = 0, .pooled_length = 0}},
      {"index_by_table", {.dense_slots_per_16_cells = 1 << 16, .pooled_length = 0}},
      {"tracked_counts", {.tracked_count = 0, .pooled_length = 0}},
      {"tracked_then_recounted", {.tracked_count = 4, .pooled_length = 0}},
      {"wide_cells", {.narrow_symbols = 0, .tracked_count = 0, .pooled_length = 0}},
      {"narrow_then_wide", {.narrow_symbols = 7, .pooled_length = 0}},
      {"widened_while_tracking", {.narrow_symbols = 7, .tracked_count = 3, .pooled_length = 0}},
      {"widened_above_a_floor",
       {.narrow_symbols = 8,
        .round_depth = 2,
        .first_round_depth = 2,
        .least_indexed_percent = 0,
        .arena_slack_percent = 1,
        .tracked_count = 0,
        .pooled_length = 0}},
      {"full_arena", {.arena_slack_percent = 0, .pooled_length = 0}},
      {"shallow_rounds",
       {.round_depth = 1,
        .first_round_depth = 1,
        .least_indexed_percent = 0,
        .arena_slack_percent = 1,
        .tracked_count = 0,
        .pooled_length = 0}},
      {"floor_dropped",
       {.round_depth = 1,
        .first_round_depth = 1,
        .least_indexed_percent = 101,
        .arena_slack_percent = 1,
        .dense_slots_per_16_cells = 0,
        .pooled_length = 0}},
      {"scan_single_pairs", with(scanning(), &Tuning::scan_batch, 1)},
      {"scan_then_index", with(scanning(), &Tuning::scan_max_rules, 2)},
      {"scan_while_common", with(scanning(), &Tuning::scan_rarity, 8)},
      {"scan_then_wide",
       with(with(scanning(), &Tuning::scan_max_rules, 1), &Tuning::narrow_symbols, 0)},
      {"scan_two_threads", with(scanning(), &Tuning::parallel_min_length, 40), 2},
  };
  for (const InstructionSet set : detail::supported_instruction_sets()) {
    all.push_back(
        {std::array{"scan_portable", "scan_avx2", "scan_avx512"}[static_cast<std::size_t>(set)],
         scanning()});
    all.back().tuning.instructions = set;
  }
  return all;
}

// NOLINTNEXTLINE(readability-identifier-naming)
void PrintTo(const Path& path, std::ostream* out) { *out << path.name; }

class EnginePath : public testing::TestWithParam<Path> {
 protected:
  static Grammar build(const Text& text, Options options, Statistics* statistics = nullptr) {
    options.jobs = GetParam().jobs;
    return detail::build_grammar(text, options, GetParam().tuning, statistics);
  }
};

TEST_P(EnginePath, MatchesTheOracle) {
  Claim claim = paper_claim("engine-matches-oracle");
  claim.random_length = 200;
  const Report report = verify(claim, {.exhaustive = 5, .cases = 200}, {.engine = build});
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

INSTANTIATE_TEST_SUITE_P(Forced, EnginePath, testing::ValuesIn(paths()),
                         testing::PrintToStringParamName());

TEST(Engine, MatchesTheOracleUnderEveryTiePolicy) {
  for (const Ties ties : detail::all_values<Ties>()) {
    const Report report =
        verify(paper_claim("engine-matches-oracle"), {.exhaustive = 6, .cases = 300},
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
