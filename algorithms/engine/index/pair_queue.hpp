// The pairs that may be chosen next, by frequency and then by the tie policy.
#pragma once

#include <deque>
#include <optional>

#include "../run.hpp"
#include "arena.hpp"

namespace mrrepair::detail {

/// A lazy queue. Frequencies only fall, so a pair waits under an upper bound of its frequency, and
/// whoever pops it checks the bound and pushes it again if it fell. The pairs at the top bound, the
/// level, form the agenda, which is sorted once when the level is reached.
///
/// Small bounds have a bucket each. The others, at most O(√n), share a list that is searched at
/// each of at most O(√n) levels.
template <class Cell>
class PairQueue {
 public:
  using Entry = IndexedPair<Cell>;

  PairQueue(const Run& run, const Arena& arena);

  /// Empties the queue, for a text of this length.
  void reset(std::size_t text_length);

  /// Requires bound <= level().
  void push(const Entry& pair, std::uint32_t bound) {
    if (bound == level_) return join_agenda(pair);
    if (bound >= bucket_limit_) return large_.push_back({pair, bound});
    while (buckets_.size() <= bound) buckets_.emplace_back(run_.meter);
    append(buckets_[bound], pair);
  }

  /// The next pair of the agenda, if it has one.
  std::optional<Entry> pop();

  /// Goes to the next lower level, and hands out its pairs, or none if the queue is empty. The
  /// agenda must be empty.
  Array<Entry> descend();

  /// Takes back those of them that may still have the level's frequency.
  void set_agenda(Array<Entry> pairs);

  /// Calls `visit(pair, bound)` for each pair, and frees the queue's memory as it goes.
  template <class Visit>
  void drain(Visit visit) {
    for (; !buckets_.empty(); buckets_.pop_back()) {
      const auto bound = static_cast<std::uint32_t>(buckets_.size() - 1);
      for (const Entry& pair : buckets_.back()) visit(pair, bound);
    }
    for (const auto& [pair, bound] : large_) visit(pair, bound);
    for (const Entry& pair : latecomers_) visit(pair, level_);
    for (const Entry& pair : agenda_) visit(pair, level_);
    reset(0);
  }

  [[nodiscard]] std::uint32_t level() const { return level_; }

  /// A pair that comes up about `distance` pops from now, or null. For prefetching.
  [[nodiscard]] const Entry* upcoming(std::size_t distance) const {
    return distance < agenda_.size() ? &agenda_[distance] : nullptr;
  }

  /// The tie key. Where it depends on positions, it can only grow when stale ones are dropped.
  [[nodiscard]] std::uint64_t key(const Entry& pair) const {
    if (!run_.ties_by_position()) return run_.tie_key(pair.left, pair.right);
    const Position* const slice = arena_.data() + pair.begin;
    return run_.options.ties == Ties::leftmost ? slice[0] : ~slice[pair.size - 1];
  }

 private:
  struct Waiting {
    Entry pair;
    std::uint32_t bound;
  };

  void join_agenda(const Entry& pair);
  [[nodiscard]] auto later() const {
    return [this](const Entry& a, const Entry& b) { return key(a) > key(b); };
  }

  const Run& run_;
  const Arena& arena_;
  Array<Array<Entry>> buckets_;
  std::uint32_t bucket_limit_ = 0;
  Array<Waiting> large_;
  std::uint32_t level_ = 0;
  // Sorted. An array would hold two copies while it grows, and break the paper's space bound.
  std::deque<Entry, MeteredAllocator<Entry>> agenda_;
  Array<Entry> latecomers_;  // A heap of the pairs that fit at neither end of the agenda.
};

}  // namespace mrrepair::detail
