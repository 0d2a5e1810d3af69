// The current counts of the frequent pairs.
#pragma once

#include <bit>

#include "../rulebook.hpp"

namespace mrrepair::detail {

/// A hash table with linear probing, at most half full. Nothing is ever removed.
template <class Cell>
class PairCounts {
 public:
  explicit PairCounts(Meter& meter) : meter_(meter), slots_(meter) {}

  /// Requires that the pair is new, and that neither symbol is `edge`.
  void insert(Id left, Id right, std::uint32_t count) {
    if (2 * ++size_ > slots_.size()) grow();
    find(left, right) = {static_cast<Cell>(left), static_cast<Cell>(right), count};
  }

  /// Does nothing useful for a pair that was never inserted, and does no harm.
  void subtract(Id left, Id right, std::uint32_t count) { find(left, right).count -= count; }

  /// The pair's count, or `otherwise` if it was never inserted.
  std::uint32_t count_or(Id left, Id right, std::uint32_t otherwise) {
    const Slot& slot = find(left, right);
    return slot.left == edge ? otherwise : slot.count;
  }

  /// The calls above, but for `insert`, require a table that is not empty.
  [[nodiscard]] bool empty() const { return size_ == 0; }

  void clear() {
    discard(slots_);
    size_ = 0;
  }

 private:
  struct Slot {
    Cell left;  // `edge` in a free slot.
    Cell right;
    std::uint32_t count;
  };

  Slot& find(Id left, Id right) {
    std::size_t index = (std::uint64_t{left} << 32 | right) * 0x9E3779B97F4A7C15 >> shift_;
    for (;; index = (index + 1) & (slots_.size() - 1)) {
      meter_.count(1);
      Slot& slot = slots_[index];
      const Id difference = (slot.left ^ left) | (slot.right ^ right);
      if (std::min<Id>(difference, slot.left) == 0) return slot;  // Found or free, in one branch.
    }
  }

  void grow() {
    Array<Slot> old(std::max<std::size_t>(2 * slots_.size(), 16), Slot{}, meter_);
    old.swap(slots_);
    shift_ = 64 - std::countr_zero(slots_.size());
    for (const Slot& slot : old) {
      if (slot.left != edge) find(slot.left, slot.right) = slot;
    }
  }

  Meter& meter_;
  Array<Slot> slots_;
  std::size_t size_ = 0;
  int shift_ = 0;
};

}  // namespace mrrepair::detail
