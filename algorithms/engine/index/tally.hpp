// Groups positions by a neighbouring symbol, in time that does not depend on the alphabet.
#pragma once

#include "../scatter.hpp"
#include "arena.hpp"

namespace mrrepair::detail {

/// Each use is `begin`, `add`, `open`, `place` with the same items, and `clear`.
///
/// If the items are split between two threads, each has a tally. Only the first is opened: it
/// calls `include` before that, and the second calls `follow` after it.
class alignas(cache_line) Tally {
 public:
  explicit Tally(Meter& meter) : slots_(meter), seen_(meter) {}

  void begin(Id id_count, std::size_t items) {
    if (slots_.size() < id_count) slots_.resize(id_count + id_count / 4 + 16, 0);
    make_room(seen_, std::min<std::size_t>(items, slots_.size()) + 1);
  }

  /// Counts `id(i)` for each i below `items`.
  template <class Key>
  void add(std::size_t items, Key id) {
    // NOLINTNEXTLINE(*-member-init): written before it is read.
    std::array<std::uint32_t, few_items> earlier;
    for (std::size_t begin = 0; begin < items; begin += few_items) {
      const std::size_t size = std::min(few_items, items - begin);
      for (std::size_t i = 0; i < size; ++i) earlier[i] = slots_[id(begin + i)]++;
      for (std::size_t i = 0; i < size; ++i) note(id(begin + i), earlier[i]);
    }
  }

  [[nodiscard]] std::span<const Id> seen() const { return {seen_.data(), distinct_}; }

  /// Valid until `open`.
  [[nodiscard]] std::uint32_t count(Id id) const { return slots_[id]; }

  /// `slice_for(id, count)` says where in the arena each group begins.
  template <class SliceFor>
  void open(SliceFor slice_for) {
    for (const Id id : seen()) slots_[id] = slice_for(id, slots_[id]);
  }

  /// Adds the items of the second tally, which from then on holds the counts of the first.
  void include(Tally& second) {
    for (const Id id : second.seen()) {
      note(id, slots_[id]);
      slots_[id] += std::exchange(second.slots_[id], slots_[id]);
    }
  }

  void follow(const Tally& first, const Arena& arena) {
    for (const Id id : seen()) slots_[id] = arena.after(first.slots_[id], slots_[id]);
  }

  template <class Key, class Value>
  void place(std::size_t items, Key id, Position* arena, Value position) {
    scatter(0, items, slots_.data(), id, arena, position);
  }

  void clear() {
    for (const Id id : seen()) slots_[id] = 0;
    distinct_ = 0;
  }

 private:
  void note(Id id, std::uint32_t earlier_count) {
    seen_[distinct_] = id;
    distinct_ += earlier_count == 0 ? 1 : 0;
  }

  Array<std::uint32_t> slots_;  // A count, later a write cursor, and zero between uses.
  Array<Id> seen_;
  std::size_t distinct_ = 0;
};

}  // namespace mrrepair::detail
