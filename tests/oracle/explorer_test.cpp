// The explorer follows symmetric choices once. These tests hold it against a walk of every run.
#include "mrrepair/detail/explorer.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "mrrepair/audit.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using detail::Budget;
using detail::Explorer;
using detail::widest_reading;
using Sizes = std::vector<std::size_t>;

/// Every run, one by one. With `first_phase_only`, each is cut off where the frequency falls.
std::vector<Grammar> plain_walk(const Text& text, const Options& options,
                                bool first_phase_only = false) {
  const std::size_t top = oracle::most_frequent_pairs(text, options.counting).frequency;
  std::vector<Grammar> finished;
  for (std::vector<Grammar> pending{oracle::start_run(text)}; !pending.empty();) {
    Grammar run = std::move(pending.back());
    pending.pop_back();
    auto steps = oracle::legal_steps(run.start, options);
    if (first_phase_only && !steps.empty() && steps[0].frequency < top) steps.clear();
    for (const oracle::Step& step : steps) pending.push_back(oracle::take_step(run, step));
    if (steps.empty()) finished.push_back(std::move(run));
  }
  return finished;
}

/// What no symmetric choice changes: the pieces, which of them are alike, and the rules' lengths.
auto results_of(const std::vector<Grammar>& runs) {
  std::set<std::tuple<Sizes, Text, std::multiset<std::size_t>>> results;
  for (const Grammar& run : runs) {
    std::multiset<std::size_t> lengths;
    for (const Text& rule : run.rules) lengths.insert(rule.size());
    if (!run.rules.empty())
      results.emplace(detail::piece_lengths(run), canonical(run.start), lengths);
  }
  return results;
}

bool agrees_with_the_plain_walk(const Text& text, const Options& options) {
  Budget budget(SIZE_MAX);
  Explorer explorer(options, budget);
  const std::string count = explorer.run_count(text);
  if (text.size() > 10 && count.size() > 3) return true;  // Too many to walk.
  const std::vector<Grammar> plain = plain_walk(text, options);
  std::set<std::size_t> sizes;
  for (const Grammar& run : plain) sizes.insert(size_without_terminals(run));
  const detail::RunSizes found = explorer.sizes(text);
  const std::vector<Grammar> runs = explorer.runs(text);
  const auto is_a_run = [&](const Grammar& run) { return std::ranges::count(plain, run) == 1; };
  return count == std::to_string(plain.size()) && std::ranges::equal(found.all, sizes) &&
         size_without_terminals(found.smallest) == *sizes.begin() && is_a_run(found.smallest) &&
         size_without_terminals(found.largest) == *sizes.rbegin() && is_a_run(found.largest) &&
         std::ranges::all_of(runs, is_a_run) && results_of(runs) == results_of(plain) &&
         results_of(explorer.first_phases(text)) == results_of(plain_walk(text, options, true));
}

std::map<Text, oracle::Positions> words_in(const Text& text) {
  std::map<Text, oracle::Positions> occurrences;
  for (auto begin = text.begin(); begin != text.end(); ++begin) {
    for (auto last = begin + 1; last != text.end(); ++last)
      occurrences[Text(begin, last + 1)].push_back(begin - text.begin());
  }
  return occurrences;
}

/// Every grammar that replaces some occurrences of some repeated word at each step, as long as the
/// audit has no quarrel with it but that it stops early. It knows nothing of legal steps.
std::vector<Grammar> runs_that_the_audit_accepts(const Text& text, const Options& options) {
  std::vector<Grammar> accepted;
  for (std::vector<Grammar> pending{oracle::start_run(text)}; !pending.empty();) {
    const Grammar run = std::move(pending.back());
    pending.pop_back();
    const oracle::Fault fault = oracle::audit(text, run, options.algorithm, options.counting).fault;
    if (fault == oracle::Fault::none) accepted.push_back(run);
    if (fault != oracle::Fault::none && fault != oracle::Fault::early_stop) continue;
    for (const auto& [word, all] : words_in(run.start)) {
      for (unsigned subset = 1; all.size() > 1 && subset < 1U << all.size(); ++subset) {
        oracle::Step step{word};
        bool overlaps = false;
        for (std::size_t i = 0; i < all.size(); ++i) {
          if ((subset >> i & 1U) == 0) continue;
          overlaps |= !step.starts.empty() && all[i] < step.starts.back() + word.size();
          step.starts.push_back(all[i]);
        }
        if (!overlaps) pending.push_back(oracle::take_step(run, step));
      }
    }
  }
  return accepted;
}

class EachReading : public testing::TestWithParam<std::tuple<Algorithm, Counting>> {
 protected:
  const Options widest_ = std::apply(widest_reading, GetParam());
};

TEST_P(EachReading, TheExplorerAgreesWithAWalkOfEveryRun) {
  for (const Options& options : {widest_, Options{widest_.algorithm, widest_.counting}}) {
    expect_on_texts({.exhaustive = 7, .two_symbols = 11, .random = 600, .random_length = 24},
                    [&](const Text& text) { return agrees_with_the_plain_walk(text, options); });
  }
}

TEST_P(EachReading, TheAuditAcceptsExactlyTheRuns) {
  expect_on_texts({.exhaustive = 6, .two_symbols = 9, .random = 150, .random_length = 11},
                  [&](const Text& text) {
                    return std::ranges::is_permutation(runs_that_the_audit_accepts(text, widest_),
                                                       plain_walk(text, widest_));
                  });
}

/// A program that makes its own choices at random, as Navarro's does in its own way.
TEST_P(EachReading, EachAcceptedRunOnTwoSymbolsHasASizeOfTheWidestReading) {
  Random random(1);
  std::size_t beyond_left_to_right = 0;
  for (int i = 0; i < 300; ++i) {
    Text text(random.between(5, 40));
    for (Symbol& symbol : text) symbol = generators::letter(random.below(2));
    const Sizes widest = oracle::RunGraph(text, widest_).sizes();
    const Sizes narrow = oracle::RunGraph(text, {widest_.algorithm, widest_.counting}).sizes();
    Grammar run = oracle::start_run(text);
    for (auto steps = oracle::legal_steps(text, widest_); !steps.empty();
         steps = oracle::legal_steps(run.start, widest_)) {
      run = oracle::take_step(run, steps[random.below(steps.size())]);
    }
    ASSERT_TRUE(oracle::audit(text, run, widest_.algorithm, widest_.counting).legal());
    ASSERT_TRUE(std::ranges::binary_search(widest, size_without_terminals(run))) << show(text);
    beyond_left_to_right += std::ranges::binary_search(narrow, size_without_terminals(run)) ? 0 : 1;
  }
  EXPECT_GT(beyond_left_to_right, 10);
}

INSTANTIATE_TEST_SUITE_P(Runs, EachReading,
                         testing::Combine(testing::ValuesIn(detail::all_values<Algorithm>()),
                                          testing::ValuesIn(detail::all_values<Counting>())));

TEST(Explorer, GivesTheKnownSizesOfEachReading) {
  const auto sizes = [](std::string_view text) {
    std::vector<Sizes> all;
    for (const Options& options : {Options{Algorithm::repair}, widest_reading(Algorithm::repair),
                                   Options{}, widest_reading(Algorithm::mr_repair)}) {
      all.push_back(oracle::RunGraph(to_text(text), options).sizes());
    }
    return all;
  };
  EXPECT_EQ(sizes("aaaaaaa"), (std::vector<Sizes>{{7}, {6, 7}, {7}, {6, 7}}));
  EXPECT_EQ(sizes("aaabaabbb"), (std::vector<Sizes>{{10}, {9, 10}, {10}, {9, 10}}));
  EXPECT_EQ(sizes("aaababababa"), (std::vector<Sizes>{{9, 10}, {9, 10}, {10}, {9, 10}}));
  EXPECT_EQ(sizes("aaabaaabaaabaaab"),
            (std::vector<Sizes>{{10}, {10, 12, 13, 14}, {9}, {9, 10, 11, 12, 13}}));
}

TEST(Explorer, DoesNotWalkSymmetricChoicesOneByOne) {
  const Text sentence = to_text("The quick brown fox jumps over the lazy dog. ");
  Text twice = sentence;
  twice.insert(twice.end(), sentence.begin(), sentence.end());
  for (const Text& text : {twice, generators::disjoint_copies(to_text("aaababbb"), 200),
                           generators::theorem_3_text(10)}) {
    const oracle::RunGraph runs(text, widest_reading(Algorithm::repair));
    ASSERT_TRUE(runs.complete()) << show(text);
    EXPECT_LT(runs.state_count(), 100) << show(text);
    EXPECT_GT(runs.run_count().size(), 18) << show(text);
    EXPECT_TRUE(oracle::audit(text, runs.largest(), Algorithm::repair).legal());
  }
}

}  // namespace
}  // namespace mrrepair::test
