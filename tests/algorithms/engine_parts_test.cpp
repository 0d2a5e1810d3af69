// The units of the engine, each against its invariant.
#include <gmock/gmock.h>

#include <latch>
#include <map>

#include "../../algorithms/engine/index/pair_index.hpp"
#include "../../algorithms/engine/index/tally.hpp"
#include "../../algorithms/engine/radix_sort.hpp"
#include "../../algorithms/engine/scan/byte_text.hpp"
#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using detail::Id;
using testing::ElementsAre;

class EngineParts : public testing::Test {
 protected:
  Options options_;
  detail::Tuning tuning_;
  detail::Meter meter_;
  detail::Run run_{options_, tuning_, meter_};
};

TEST_F(EngineParts, MeterKeepsThePeak) {
  {
    const detail::Array<std::uint32_t> large(1000, meter_);
    const detail::Array<char> small(10, meter_);
  }
  const detail::Array<char> later(100, meter_);
  EXPECT_EQ(meter_.peak_bytes(), 4010);
}

TEST_F(EngineParts, RadixSortSorts) {
  Random random(1);
  for (const int size : {40, 1000, 5000}) {  // By comparisons, by short digits and by long ones.
    detail::Array<std::uint64_t> items(meter_);
    for (int i = 0; i < size; ++i) items.push_back(random.next() & 0xFF0000FFFF0000F7);
    std::vector<std::uint64_t> expected(items.begin(), items.end());
    std::ranges::sort(expected);
    detail::radix_sort(items, std::identity(), meter_);
    EXPECT_TRUE(std::ranges::equal(items, expected)) << size;
  }
}

TEST_F(EngineParts, CellTextFindsNeighboursAcrossHolesAndDropsStalePositions) {
  detail::CellText<std::uint16_t> text(7, meter_);
  std::ranges::copy(std::array{1, 2, 3, 1, 2, 3, 2}, text.cells().begin());
  run_.rulebook.set_terminals(to_text("abc"), 256);
  text.compact(run_);
  text.define(std::array{1U, 2U, 3U}, 2);
  text.replace(std::array{1U, 4U}, std::array{1U, 2U, 3U}, 4, [](std::size_t) {});
  EXPECT_EQ(text.length(), 3);
  EXPECT_EQ(text[4 - 1], 4);
  EXPECT_EQ(text[4 + text.width(4)], 2);
  std::array old_pair{2U, 5U};
  EXPECT_EQ(text.keep_live(old_pair, 2, 3), 0);
  text.compact(run_);
  EXPECT_TRUE(std::ranges::equal(text.cells(), std::array{4, 4, 2}));
}

TEST_F(EngineParts, TwoTalliesFillOneSliceForEachFrequentGroup) {
  detail::Arena arena(meter_);
  arena.reset(10, 2);
  arena.allocate(0);
  std::array tallies{detail::Tally(meter_), detail::Tally(meter_)};
  const std::array<Id, 8> ids{7, 3, 7, 4, 7, 5, 4, 7};  // Four for each tally.
  for (detail::Tally& tally : tallies) tally.begin(8, ids.size());
  for (const std::uint32_t t : {0, 1})
    tallies[t].add(4, [&](std::size_t i) { return ids[4 * t + i]; });
  tallies[0].include(tallies[1]);
  std::map<Id, std::span<const detail::Position>> slices;
  tallies[0].open([&](Id id, std::uint32_t count) {
    const std::uint32_t begin = arena.open(count);
    if (begin != 0) slices[id] = {arena.data() + begin, count};
    return begin;
  });
  tallies[1].follow(tallies[0], arena);
  for (const std::uint32_t t : {0, 1}) {
    tallies[t].place(
        4, [&](std::size_t i) { return ids[4 * t + i]; }, arena.data(),
        [t](std::size_t i) { return static_cast<detail::Position>(4 * t + i); });
  }
  EXPECT_THAT(slices, ElementsAre(testing::Pair(4, testing::ElementsAreArray({3, 6})),
                                  testing::Pair(7, testing::ElementsAreArray({0, 2, 4, 7}))));
}

TEST_F(EngineParts, PartnerRunsEachHalfOnce) {
  detail::Partner partner;
  std::array<int, 2> calls{};
  for (int i = 0; i < 1000; ++i) partner.share([&](std::size_t half) { ++calls[half]; });
  std::this_thread::sleep_for(std::chrono::milliseconds(20));  // So that it must be woken.
  std::latch both(2);
  std::array<std::thread::id, 2> threads;
  partner.share([&](std::size_t half) {
    both.arrive_and_wait();
    threads[half] = std::this_thread::get_id();
  });
  EXPECT_THAT(calls, ElementsAre(1000, 1000));
  EXPECT_NE(threads[0], threads[1]);
}

TEST_F(EngineParts, PairCountsSurviveGrowth) {
  detail::PairCounts<Id> counts(meter_);
  for (Id id = 1; id <= 500; ++id) counts.insert(id, 70'000, id + 10);
  counts.subtract(40, 70'000, 5);
  counts.subtract(70'000, 40, 5);
  EXPECT_EQ(counts.count_or(40, 70'000, 0), 45);
  EXPECT_EQ(counts.count_or(500, 70'000, 0), 510);
  EXPECT_EQ(counts.count_or(70'000, 40, 99), 99);
}

TEST_F(EngineParts, QueueGoesByBoundThenByAge) {
  const detail::Arena arena(meter_);
  detail::PairQueue<Id> queue(run_, arena);
  queue.reset(100);
  queue.push({5, 1}, 3);
  queue.push({1, 5}, 3);
  queue.push({9, 9}, 50);
  queue.push({2, 3}, 3);
  std::vector<std::array<Id, 3>> order;
  for (auto pairs = queue.descend(); !pairs.empty(); pairs = queue.descend()) {
    queue.set_agenda(pairs);
    while (const auto pair = queue.pop()) {
      order.push_back({queue.level(), pair->left, pair->right});
      if (pair->left == 2) queue.push({5, 2}, 3);
      if (pair->left == 1) queue.push({5, 0}, 3);
    }
  }
  EXPECT_EQ(order, (std::vector<std::array<Id, 3>>{
                       {50, 9, 9}, {3, 2, 3}, {3, 1, 5}, {3, 5, 0}, {3, 5, 1}, {3, 5, 2}}));
}

TEST_F(EngineParts, ByteTextKeepsEveryCountAcrossBlocksAndItsSeam) {
  for (const detail::InstructionSet set : detail::supported_instruction_sets()) {
    tuning_.instructions = set;
    for (const Text& word : {to_text("aa"), to_text("ab"), to_text("aba"), to_text("abbba")}) {
      Text text = to_text(generators::family("thue-morse").text(500, 1) + std::string(201, 'a'));
      for (int i = 0; i < 80; ++i) text.insert(text.begin() + 400, word.begin(), word.end() - 1);
      std::vector<detail::Code> codes(text.begin(), text.end());
      detail::ByteText scanned(codes, run_);
      detail::Pattern pattern{.length = word.size(), .variable = 'X'};
      std::ranges::copy(word, pattern.codes.begin());
      scanned.replace({&pattern, 1});

      text = oracle::replace(text, word, 'X');
      Text joined;
      for (const auto half : scanned.halves())
        joined.insert(joined.end(), half.begin(), half.end());
      EXPECT_EQ(joined, text);
      for (const Text& pair : {to_text("aa"), to_text("ab"), to_text("ba"), to_text("aX"),
                               to_text("XX"), to_text("Xb")}) {
        std::size_t count = 0;
        for (std::size_t i = 1; i < text.size(); ++i)
          count += text[i - 1] == pair[0] && text[i] == pair[1] ? 1 : 0;
        EXPECT_EQ(scanned.count(pair[0], pair[1]), count) << show(word) << ' ' << show(pair);
      }
    }
  }
}

}  // namespace
}  // namespace mrrepair::test
