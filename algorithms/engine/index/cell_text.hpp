// The working text, with holes.
#pragma once

#include <algorithm>

#include "../run.hpp"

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
  CellText(CellText<Narrow> narrow, Run& run)
      : cells_(narrow.cell_count_ + 2, run.meter),
        widths_(std::move(narrow.widths_)),
        cell_count_(narrow.cell_count_),
        length_(narrow.length_) {
    run.for_each_part(run.split(cells_.size()), [&](std::size_t, std::size_t begin,
                                                    std::size_t end) {
      std::copy(narrow.cells_.data() + begin, narrow.cells_.data() + end, cells_.data() + begin);
    });
    run.meter.count(cell_count_);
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

  /// Makes the next unused id stand for `word`. The caller then replaces that many occurrences.
  void define(std::span<const Id> word, std::size_t occurrences) {
    std::uint32_t total = 0;
    for (const Id id : word) total += widths_[id];
    append(widths_, total);
    length_ -= occurrences * (word.size() - 1);
  }

  /// Puts `variable` in place of `word` at each start. They must not overlap. Calls `visit(i)` once
  /// start i is done, while its cells are in the cache.
  template <class Visit>
  void replace(std::span<const Position> starts, std::span<const Id> word, Id variable,
               Visit visit) {
    const std::uint32_t total = widths_[variable];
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
  void compact(Run& run) {
    if (cell_count_ != length_) {
      // A cell that has not been overwritten is a whole symbol, so the text can be cut there.
      Split split = run.split(cell_count_);
      while (split.cut < split.size && widths_[cells()[split.cut]] > 1) ++split.cut;
      std::array<std::span<Cell>, 2> kept;
      run.for_each_part(split, [&](std::size_t part, std::size_t begin, std::size_t end) {
        const std::span<Cell> own = cells().subspan(begin, end - begin);
        kept[part] =
            own.first(length_ < cell_count_ / 6 ? gather_by_hops(own) : gather_by_sweep(own));
      });
      join(kept);
      cell_count_ = length_;
      cells_[length_ + 1] = edge;
    }
    const Id id_count = run.rulebook.id_count();
    widths_.reserve(id_count + std::min<std::size_t>(length_ / 2, 64));
    widths_.assign(id_count, 1);
  }

 private:
  template <class>
  friend class CellText;

  static constexpr std::size_t ahead = 32;  // How far loops prefetch.

  /// Moves the symbols of these cells to their front, and returns their number.
  [[nodiscard]] std::size_t gather_by_hops(std::span<Cell> cells) const {
    std::size_t to = 0;
    for (std::size_t from = 0; from < cells.size(); from += widths_[cells[to++]])
      cells[to] = cells[from];
    return to;
  }

  /// A hop waits for two loads. This loop reads every cell, but waits for nothing.
  [[nodiscard]] std::size_t gather_by_sweep(std::span<Cell> cells) const {
    const std::uint32_t* const widths = widths_.data();
    std::size_t to = 0;
    std::int64_t rest = -1;  // Negative where a symbol begins. It counts down the other cells.
    for (const Cell id : cells) {
      cells[to] = id;
      const std::int64_t begins = rest >> 63;  // All ones, or zero.
      to -= begins;
      rest += (widths[id] & begins) - 1;
    }
    return to;
  }

  Array<Cell> cells_;
  Array<std::uint32_t> widths_;
  std::size_t cell_count_;
  std::size_t length_;
};

}  // namespace mrrepair::detail
