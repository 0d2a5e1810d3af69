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

/// Slices are cut off in order, and only that of the last step is used again. In front of them,
/// each thread has a dump for the positions of pairs too rare to keep, so that placing a position
/// needs no branch.
class Arena {
 public:
  explicit Arena(Meter& meter) : positions_(meter) {}

  /// Drops all slices. From now on, pairs that occur fewer than `floor` times get none.
  void reset(std::size_t slack, std::uint32_t floor) {
    slack_ = slack;
    floor_ = floor;
    second_dump_ = floor + cache_line / sizeof(Position);
    used_ = second_dump_ + floor;
    spare_size_ = 0;
  }

  /// Makes room up to `end`, and the slack beyond it. Call it once, before anything is written.
  void allocate(std::size_t end) {
    const std::size_t size = std::max<std::size_t>(end, used_) + slack_;
    // An arena of an earlier round is kept if it is not much too large, since its pages are mapped.
    if (positions_.size() > size + size / 2) discard(positions_);
    make_room(positions_, size);
  }

  /// Requires that no slice has been opened yet.
  void drop_floor() { floor_ = no_floor; }

  void release() { discard(positions_); }

  [[nodiscard]] std::uint32_t floor() const { return floor_; }
  [[nodiscard]] std::size_t room() const { return positions_.size() - used_; }
  [[nodiscard]] std::uint32_t used() const { return used_; }
  [[nodiscard]] Position* data() { return positions_.data(); }
  [[nodiscard]] const Position* data() const { return positions_.data(); }
  template <class Cell>
  [[nodiscard]] std::span<Position> slice(const IndexedPair<Cell>& pair) {
    return {data() + pair.begin, pair.size};
  }

  /// Where to write `count` positions: a new slice, or 0 for the first dump.
  std::uint32_t open(std::uint32_t count) {
    if (count < floor_) return 0;
    if (count > spare_size_) return std::exchange(used_, used_ + count);
    spare_size_ -= count;
    return spare_begin_ + spare_size_;
  }

  /// Where the second part of a split writes, if the first writes `before` positions from `begin`.
  [[nodiscard]] std::uint32_t after(std::uint32_t begin, std::uint32_t before) const {
    return begin == 0 ? second_dump_ : begin + before;
  }

  /// Adds slices that were made elsewhere, at `used()`.
  void append(std::span<const Position> slices) {
    std::ranges::copy(slices, data() + used_);
    used_ += static_cast<std::uint32_t>(slices.size());
  }

  /// Lets `open` use a slice again that nobody needs. It forgets the slice before.
  void recycle(std::uint32_t begin, std::uint32_t size) {
    spare_begin_ = begin;
    spare_size_ = size;
  }

 private:
  Array<Position> positions_;
  std::size_t slack_ = 0;
  std::uint32_t used_ = 0;
  std::uint32_t floor_ = 0;
  std::uint32_t second_dump_ = 0;
  std::uint32_t spare_begin_ = 0;
  std::uint32_t spare_size_ = 0;
};

}  // namespace mrrepair::detail
