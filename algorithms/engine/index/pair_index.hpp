// Where each frequent pair occurs, and which pair is next.
#pragma once

#include "mrrepair/detail/errors.hpp"
#include "pair_counts.hpp"
#include "pair_queue.hpp"

namespace mrrepair::detail {

/// Invariant: every pair that occurs at least `arena.floor()` times, and may still be chosen above
/// that floor, is in the queue with all its positions. A pair that was added with a count of
/// `tracked_count` or more has its current count in `counts`. A rarer pair is recounted from its
/// slice instead, which happens at most `tracked_count` times, so it costs O(1) per position.
template <class Cell>
struct PairIndex {
  using Entry = IndexedPair<Cell>;

  explicit PairIndex(Run& of) : run(of), arena(of.meter), counts(of.meter), queue(of, arena) {}

  /// The same index with wider entries.
  template <class Narrow>
  PairIndex(PairIndex<Narrow>&& narrow, std::size_t text_length)
      : run(narrow.run), arena(std::move(narrow.arena)), counts(run.meter), queue(run, arena) {
    queue.reset(text_length);
    const bool tracking = narrow.is_tracking();
    narrow.queue.drain([&](const IndexedPair<Narrow>& pair, std::uint32_t bound) {
      const auto [left, right, begin, size] = pair;
      if (tracking && size >= run.tuning.tracked_count)
        counts.insert(left, right, narrow.counts.count_or(left, right, size));
      queue.push(Entry::of(left, right, begin, size), bound);
      run.meter.count(1);
    });
    narrow.counts.clear();
  }

  /// Frees the large arrays. The index is then unusable until `reset`.
  void release() {
    queue.reset(0);
    counts.clear();
    arena.release();
  }

  void reset(std::size_t text_length, std::size_t slack, std::uint32_t floor) {
    queue.reset(text_length);
    counts.clear();
    arena.reset(slack, floor);
  }

  /// Enters a pair whose slice is written. Under non-overlapping counts `xx` may occur more often
  /// than the level, which then is the better bound.
  void add(const Entry& pair) {
    if (pair.size >= run.tuning.tracked_count) counts.insert(pair.left, pair.right, pair.size);
    queue.push(pair, std::min(pair.size, queue.level()));
  }

  /// Whether counts are still worth keeping.
  [[nodiscard]] bool is_tracking() const {
    return !counts.empty() && queue.level() >= run.tuning.tracked_count;
  }

  /// Takes out the pair of the next step, with only live positions in its slice. Nothing if no
  /// pair reaches the floor.
  std::optional<Entry> take_next(const CellText<Cell>& text) {
    do {
      if (const auto pair = run.options.choose ? take_chosen(text) : take_first(text)) return pair;
    } while (descend(text));
    return std::nullopt;
  }

  Run& run;
  Arena arena;
  PairCounts<Cell> counts;
  PairQueue<Cell> queue;

 private:
  /// Makes the next lower level the agenda. False if no pair is left.
  bool descend(const CellText<Cell>& text) {
    Array<Entry> pairs = queue.descend();
    if (pairs.empty()) return false;
    const bool is_rare = queue.level() < run.tuning.sift_below_level && !is_tracking();
    if (is_rare && pairs.size() >= run.tuning.sift_min_pairs) sift(pairs, text);
    queue.set_agenda(std::move(pairs));
    return true;
  }

  /// Most pairs of a level have fallen since they were queued. One loop over all of them finds
  /// those, and unlike the steps it can fetch far ahead, and use both threads.
  void sift(Array<Entry>& pairs, const CellText<Cell>& text) {
    std::array<std::size_t, 2> checked{};
    run.for_each_part(run.split(pairs.size(), queue.level()),
                      [&](std::size_t part, std::size_t begin, std::size_t end) {
                        const std::size_t ahead = 1 + 32 / queue.level();
                        std::size_t positions = 0;
                        for (std::size_t i = begin; i < end; ++i) {
                          if (i + 3 * ahead < end) prefetch_slice(pairs[i + 3 * ahead]);
                          if (i + ahead < end) prefetch_cells(pairs[i + ahead], text);
                          Entry& pair = pairs[i];
                          positions += pair.size;
                          pair.size = text.keep_live(arena.slice(pair), pair.left, pair.right);
                        }
                        checked[part] = positions;
                      });
    run.meter.count(checked[0] + checked[1]);
    std::erase_if(pairs, [&](const Entry& pair) {
      if (pair.size >= queue.level()) return false;
      if (pair.size >= arena.floor()) queue.push(pair, pair.size);
      return true;
    });
  }

  /// The first pair of the agenda that still has the level's frequency. The others are put back.
  std::optional<Entry> take_first(const CellText<Cell>& text) {
    while (auto pair = queue.pop()) {
      prefetch_upcoming(text);
      std::uint32_t bound = pair->size;
      if (is_tracking()) bound = counts.count_or(pair->left, pair->right, bound);
      if (bound >= queue.level()) {
        const std::uint64_t key = run.ties_by_position() ? queue.key(*pair) : 0;
        bound = recount(*pair, text);
        if (bound == queue.level() && (!run.ties_by_position() || queue.key(*pair) == key)) {
          return pair;
        }
      }
      if (bound >= arena.floor()) queue.push(*pair, bound);
    }
    return std::nullopt;
  }

  std::optional<Entry> take_chosen(const CellText<Cell>& text) {
    Array<Entry> tied(run.meter);
    while (const auto pair = take_first(text)) tied.push_back(*pair);
    if (tied.empty()) return std::nullopt;
    std::ranges::sort(tied, {}, [](const Entry& pair) { return Run::age(pair.left, pair.right); });
    Array<Pair> pairs(run.meter);
    for (const Entry& pair : tied) {
      pairs.push_back({run.rulebook.symbol(pair.left), run.rulebook.symbol(pair.right)});
    }
    const std::size_t chosen = run.options.choose(pairs);
    if (chosen >= tied.size())
      fail("Options::choose returned {} for {} pairs", chosen, tied.size());
    for (std::size_t i = 0; i < tied.size(); ++i) {
      if (i != chosen) queue.push(tied[i], queue.level());
    }
    return tied[chosen];
  }

  /// Drops the stale positions of the pair, and returns its frequency.
  std::uint32_t recount(Entry& pair, const CellText<Cell>& text) {
    run.meter.count(pair.size);
    std::array<std::span<Position>, 2> live;
    run.for_each_part(
        run.split(pair.size), [&](std::size_t part, std::size_t begin, std::size_t end) {
          const std::span<Position> own = arena.slice(pair).subspan(begin, end - begin);
          live[part] = own.first(text.keep_live(own, pair.left, pair.right));
        });
    pair.size = static_cast<std::uint32_t>(join(live).size());
    if (pair.left != pair.right || run.options.counting == Counting::overlapping) return pair.size;
    std::uint32_t disjoint = 0;
    Position free = 0;
    for (const Position position : arena.slice(pair)) {
      if (position < free) continue;
      free = position + 2 * text.width(pair.left);
      ++disjoint;
    }
    return disjoint;
  }

  /// Rare pairs have too few positions to hide their own cache misses, so fetch across pairs.
  void prefetch_upcoming(const CellText<Cell>& text) {
    if (const Entry* pair = queue.upcoming(8)) prefetch_slice(*pair);
    if (const Entry* pair = queue.upcoming(3)) prefetch_cells(*pair, text);
  }

  [[gnu::always_inline]] void prefetch_slice(const Entry& pair) {
    __builtin_prefetch(arena.data() + pair.begin);
    __builtin_prefetch(arena.data() + pair.begin + std::min(pair.size, 32U) - 1);
  }

  [[gnu::always_inline]] void prefetch_cells(const Entry& pair, const CellText<Cell>& text) {
    const Position* const slice = arena.data() + pair.begin;
    for (std::uint32_t i = 0; i < std::min(pair.size, 32U); ++i) text.prefetch(slice[i]);
  }
};

}  // namespace mrrepair::detail
