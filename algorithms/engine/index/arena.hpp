// The positions of pairs, in one array.
#pragma once

#include "cell_text.hpp"

namespace mrrepair::detail {

/// A pair and its slice of the arena. All occurrences of a pair arise in the step that makes its
/// younger symbol, so the slice is written once, ascending. It may hold stale positions.
template <class Cell>
struct IndexedPair {
  Cell left;
  Cell right;
  std::uint32_t begin;
  std::uint32_t size;

  static IndexedPair of(Id left, Id right, std::uint32_t begin, std::uint32_t size) {
    return {static_cast<Cell>(left), static_cast<Cell>(right), begin, size};
  }
};

/// Every pair that repeats reaches this floor.
inline constexpr std::uint32_t no_floor = 2;

/// Slices are cut off in order, and only that of the last step is used again. The first `floor`
/// slots are a dump for the positions of pairs too rare to keep, so that placing a position needs
/// no branch.
class Arena {
 public:
  explicit Arena(Meter& meter) : positions_(meter) {}

  /// Drops all slices. From now on, pairs that occur fewer than `floor` times get none.
  void reset(std::size_t capacity, std::uint32_t floor) {
    // An arena of an earlier round is kept if it is not much too large, since its pages are mapped.
    if (positions_.size() > capacity + capacity / 2 + floor) discard(positions_);
    make_room(positions_, capacity + floor);
    used_ = floor_ = floor;
    spare_size_ = 0;
  }

  /// Requires that no slice has been opened yet.
  void drop_floor() { floor_ = no_floor; }

  void release() { discard(positions_); }

  [[nodiscard]] std::uint32_t floor() const { return floor_; }
  [[nodiscard]] std::size_t room() const { return positions_.size() - used_; }
  [[nodiscard]] Position* unused() { return data() + used_; }
  [[nodiscard]] Position* data() { return positions_.data(); }
  [[nodiscard]] const Position* data() const { return positions_.data(); }
  template <class Cell>
  [[nodiscard]] std::span<Position> slice(const IndexedPair<Cell>& pair) {
    return {data() + pair.begin, pair.size};
  }

  /// Where to write `count` positions: a new slice, or the dump.
  std::uint32_t open(std::uint32_t count) {
    if (count < floor_) return 0;
    if (count > spare_size_) return std::exchange(used_, used_ + count);
    spare_size_ -= count;
    return spare_begin_ + spare_size_;
  }

  /// Lets `open` use a slice again that nobody needs. It forgets the slice before.
  void recycle(std::uint32_t begin, std::uint32_t size) {
    spare_begin_ = begin;
    spare_size_ = size;
  }

 private:
  Array<Position> positions_;
  std::uint32_t used_ = 0;
  std::uint32_t floor_ = 0;
  std::uint32_t spare_begin_ = 0;
  std::uint32_t spare_size_ = 0;
};

/// Groups positions by a neighbouring symbol, in time that does not depend on the alphabet.
/// Each use is `begin`, `add` for each item, `open`, `place` for each item again, and `clear`.
class Tally {
 public:
  explicit Tally(Meter& meter) : slots_(meter), seen_(meter) {}

  void begin(Id id_count, std::size_t items) {
    if (slots_.size() < id_count) slots_.resize(id_count + id_count / 4 + 16, 0);
    make_room(seen_, std::min<std::size_t>(items, slots_.size()) + 1);
  }

  void add(Id id) {
    seen_[distinct_] = id;
    distinct_ += slots_[id]++ == 0 ? 1 : 0;
  }

  [[nodiscard]] std::span<const Id> seen() const { return {seen_.data(), distinct_}; }

  /// Valid until `open`.
  [[nodiscard]] std::uint32_t count(Id id) const { return slots_[id]; }

  /// Calls `visit(id, count, begin)` for each group, once it has its place in the arena.
  template <class Visit>
  void open(Arena& arena, Visit visit) {
    for (const Id id : seen()) {
      const std::uint32_t count = slots_[id];
      visit(id, count, slots_[id] = arena.open(count));
    }
  }

  void place(Arena& arena, Id id, Position position) { arena.data()[slots_[id]++] = position; }

  void clear() {
    for (const Id id : seen()) slots_[id] = 0;
    distinct_ = 0;
  }

 private:
  Array<std::uint32_t> slots_;  // A count, later a write cursor, and zero between uses.
  Array<Id> seen_;
  std::size_t distinct_ = 0;
};

}  // namespace mrrepair::detail
