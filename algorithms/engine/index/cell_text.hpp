// The working text, with holes.
#pragma once

#include <algorithm>

#include "../rulebook.hpp"

namespace mrrepair::detail {

using Position = std::uint32_t;

/// A symbol covers `width(id)` cells: one if it is older than the last compaction, and otherwise
/// all the cells of the word it replaced. So a hole needs no stored length, and cells can be
/// narrow.
///
/// Invariants: the first and the last cell of a symbol hold its id; a cell is only ever
/// overwritten with a newer id; `edge` stands on both sides. The first symbol is at position 1.
template <class Cell>
class CellText {
 public:
  /// The caller fills in `cells()`, and then calls `compact`.
  CellText(std::size_t length, Meter& meter)
      : cells_(length + 2, meter), widths_(meter), cell_count_(length), length_(length) {
    cells_.front() = cells_.back() = edge;
  }

  /// The same text, holes and all, in wider cells.
  template <class Narrow>
  CellText(CellText<Narrow> narrow, Meter& meter)
      : cells_(narrow.cell_count_ + 2, meter),
        widths_(std::move(narrow.widths_)),
        cell_count_(narrow.cell_count_),
        length_(narrow.length_) {
    std::copy_n(narrow.cells_.begin(), cells_.size(), cells_.begin());
    meter.count(cell_count_);
  }

  /// The number of symbols.
  [[nodiscard]] std::size_t length() const { return length_; }

  /// All cells but the edges. After `compact`, these are the symbols.
  [[nodiscard]] std::span<Cell> cells() { return {cells_.data() + 1, cell_count_}; }

  [[nodiscard]] Id operator[](Position position) const { return cells_[position]; }
  [[nodiscard]] std::uint32_t width(Id id) const { return widths_[id]; }
  void prefetch(Position position) const { __builtin_prefetch(cells_.data() + position, 1); }

  /// Moves the positions at which the pair still stands to the front, and returns their number.
  /// It must have stood at each of them at some time since the last compaction.
  [[nodiscard]] std::uint32_t keep_live(std::span<Position> positions, Id left, Id right) const {
    const Cell* const cells = cells_.data();
    const std::uint32_t step = widths_[left];
    std::uint32_t live = 0;
    for (std::size_t i = 0; i < positions.size(); ++i) {
      if (i + ahead < positions.size()) prefetch(positions[i + ahead]);
      const Position position = positions[i];
      positions[live] = position;
      live += ((cells[position] ^ left) | (cells[position + step] ^ right)) == 0 ? 1 : 0;
    }
    return live;
  }

  /// Puts `variable`, the next unused id, in place of `word` at each start. They must not overlap.
  /// Calls `visit(i)` once start i is done, while its cells are in the cache.
  template <class Visit>
  void replace(std::span<const Position> starts, std::span<const Id> word, Id variable,
               Visit visit) {
    std::uint32_t total = 0;
    for (const Id id : word) total += widths_[id];
    append(widths_, total);
    length_ -= starts.size() * (word.size() - 1);

    const auto mark = static_cast<Cell>(variable);
    const std::uint32_t second = widths_[word[0]];
    for (std::size_t k = 0; k < starts.size(); ++k) {
      if (k + ahead < starts.size()) {
        prefetch(starts[k + ahead] - 1);
        prefetch(starts[k + ahead] + total);
      }
      Cell* const first = cells_.data() + starts[k];
      first[0] = first[second] = first[total - 1] = mark;
      std::uint32_t offset = second;
      for (std::size_t i = 2; i < word.size(); ++i) first[offset += widths_[word[i - 1]]] = mark;
      visit(k);
    }
  }

  /// Closes the holes, which makes every stored position meaningless.
  void compact(Id id_count) {
    if (cell_count_ != length_) {
      length_ < cell_count_ / 6 ? gather_by_hops() : gather_by_sweep();
      cell_count_ = length_;
      cells_[length_ + 1] = edge;
    }
    widths_.reserve(id_count + std::min<std::size_t>(length_ / 2, 64));
    widths_.assign(id_count, 1);
  }

 private:
  template <class>
  friend class CellText;

  static constexpr std::size_t ahead = 32;  // How far loops prefetch.

  void gather_by_hops() {
    for (std::size_t from = 1, to = 1; to <= length_; from += widths_[cells_[to++]])
      cells_[to] = cells_[from];
  }

  /// A hop waits for two loads. This loop reads every cell, but waits for nothing.
  void gather_by_sweep() {
    Cell* const cells = cells_.data();
    const std::uint32_t* const widths = widths_.data();
    std::int64_t rest = -1;  // Negative where a symbol begins. It counts down the other cells.
    for (std::size_t from = 1, to = 1; from <= cell_count_; ++from) {
      const Cell id = cells[to] = cells[from];
      const std::int64_t begins = rest >> 63;  // All ones, or zero.
      to -= begins;
      rest += (widths[id] & begins) - 1;
    }
  }

  Array<Cell> cells_;
  Array<std::uint32_t> widths_;
  std::size_t cell_count_;
  std::size_t length_;
};

}  // namespace mrrepair::detail
