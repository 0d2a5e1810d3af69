// One step of a run: from the chosen pair to a rule, the new text and its new pairs.
#pragma once

#include <array>

#include "pair_index.hpp"

namespace mrrepair::detail {

/// A step on a word of length l with f occurrences takes O(f·l) time, and shortens the text by
/// at least f·(l − 1)/2.
template <class Cell>
class Step {
 public:
  Step(CellText<Cell>& text, PairIndex<Cell>& index)
      : text_(text),
        index_(index),
        run_(index.run),
        word_(run_.meter),
        shifted_(run_.meter),
        neighbours_(run_.meter),
        newcomers_(run_.meter),
        before_(run_.meter),
        after_(run_.meter) {}

  /// Takes the step. Returns false if the new pairs found no room, which leaves the index unusable.
  bool operator()(const IndexedPair<Cell>& pair) {
    starts_ = index_.arena.slice(pair);
    word_.assign({pair.left, pair.right});
    lead_ = 0;
    width_ = text_.width(pair.left) + text_.width(pair.right);
    if (run_.options.algorithm != Algorithm::repair) extend();
    if (run_.is_trimmable(word_) && is_trim_wanted()) trim();
    // Only a word that begins and ends alike can overlap itself (Lemma 3).
    if (lead_ != 0 || word_.front() == word_.back()) place();

    const Id variable = run_.rulebook.add(word_, index_.queue.level());
    run_.meter.count(starts_.size() * word_.size());
    if (index_.arena.room() < 2 * starts_.size()) {
      text_.replace(starts_, word_, variable, [](std::size_t) {});
      return false;
    }
    // Occurrences of the pair may survive inside repeats that an overlap kept from being replaced.
    const auto left_over = static_cast<std::uint32_t>(pair.size - starts_.size());
    const bool survives = word_.size() > 2 && left_over >= index_.arena.floor();
    if (!survives) index_.arena.recycle(pair.begin, pair.size);
    replace_and_tally(variable);
    update_index(variable);
    if (survives) index_.queue.push(pair, left_over);
    return true;
  }

 private:
  struct Neighbours {
    Position start;  // A copy, since the new pairs may overwrite the slice.
    Cell left;
    Cell right;
  };

  /// Whether all occurrences have the same cell at this offset, which wraps around if negative.
  [[nodiscard]] bool all_agree(std::uint32_t offset) const {
    const Id id = text_[starts_[0] + offset];
    const auto other = std::ranges::find_if(
        starts_.subspan(1), [&](Position start) { return text_[start + offset] != id; });
    run_.meter.count(static_cast<std::size_t>(other - starts_.begin()));
    return other == starts_.end();
  }

  /// Grows the pair to the maximal repeat around it.
  void extend() {
    std::swap(word_[0], word_[1]);  // Backwards, to grow to the left.
    while (all_agree(-lead_ - 1)) {
      word_.push_back(text_[starts_[0] - lead_ - 1]);
      lead_ += text_.width(word_.back());
    }
    std::ranges::reverse(word_);
    while (all_agree(width_)) {
      word_.push_back(text_[starts_[0] + width_]);
      width_ += text_.width(word_.back());
    }
    width_ += lead_;
  }

  [[nodiscard]] bool is_trim_wanted() const {
    if (!run_.options.trim_if) return true;
    Array<Symbol> repeat(run_.meter);
    for (const Id id : word_) repeat.push_back(run_.rulebook.symbol(id));
    const auto overlap = std::ranges::adjacent_find(
        starts_, [&](Position start, Position next) { return next - start < width_; });
    return run_.options.trim_if(repeat, overlap != starts_.end());
  }

  void trim() {
    const std::uint32_t dropped = text_.width(word_.front());
    width_ -= dropped;
    if (run_.options.trim == Trim::last) {
      word_.pop_back();
    } else {
      word_.erase(word_.begin());
      lead_ -= dropped;  // Wraps around if the pair began the repeat.
    }
  }

  /// Turns the pair's positions into the word's, from left to right without overlaps.
  void place() {
    make_room(shifted_, starts_.size());
    std::size_t placed = 0;
    Position free = 0;
    for (const Position position : starts_) {
      const Position start = position - lead_;
      if (start < free) continue;
      shifted_[placed++] = start;
      free = start + width_;
    }
    starts_ = {shifted_.data(), placed};
  }

  /// Every new pair is (c, variable) or (variable, d). Where two variables meet, the pair is
  /// counted on the left side only, and the right side counts `edge` in its place.
  void replace_and_tally(Id variable) {
    const std::span<const Position> starts = starts_;
    before_.begin(variable + 1, starts.size());
    after_.begin(variable + 1, starts.size());
    make_room(neighbours_, starts.size());
    text_.replace(starts, word_, variable, [&, width = width_](std::size_t i) {
      const Position end = starts[i] + width;
      const Id left = text_[starts[i] - 1];
      const Id right = starts[std::min(i + 1, starts.size() - 1)] == end ? edge : text_[end];
      before_.add(left);
      after_.add(right);
      neighbours_[i] = {starts[i], static_cast<Cell>(left), static_cast<Cell>(right)};
    });
  }

  void update_index(Id variable) {
    open_new_pairs(variable);
    if (!newcomers_.empty()) {
      for (std::size_t i = 0; i < starts_.size(); ++i) {
        const auto [start, left, right] = neighbours_[i];
        before_.place(index_.arena, left, start - text_.width(left));
        after_.place(index_.arena, right, start);
      }
      for (const IndexedPair<Cell>& pair : newcomers_) index_.add(pair);
    }
    before_.clear();
    after_.clear();
    run_.meter.count(2 * starts_.size());
  }

  /// Gives the new pairs their slices, and takes their counts from the old pairs they came from.
  void open_new_pairs(Id variable) {
    const bool tracking = index_.is_tracking();
    newcomers_.clear();
    before_.open(index_.arena, [&](Id left, std::uint32_t count, std::uint32_t slice) {
      if (slice != 0) newcomers_.push_back(IndexedPair<Cell>::of(left, variable, slice, count));
      if (tracking)
        index_.counts.subtract(left == variable ? word_.back() : left, word_.front(), count);
    });
    after_.open(index_.arena, [&](Id right, std::uint32_t count, std::uint32_t slice) {
      if (slice != 0 && right != edge)
        newcomers_.push_back(IndexedPair<Cell>::of(variable, right, slice, count));
      if (tracking) index_.counts.subtract(word_.back(), right, count);
    });
    for (std::size_t i = 1; tracking && i < word_.size(); ++i) {
      index_.counts.subtract(word_[i - 1], word_[i], static_cast<std::uint32_t>(starts_.size()));
    }
  }

  CellText<Cell>& text_;
  PairIndex<Cell>& index_;
  Run& run_;

  Array<Id> word_;
  std::span<const Position> starts_;  // Of the pair, and after `place` of the word.
  std::uint32_t lead_ = 0;            // Cells from the word's start to the pair's.
  std::uint32_t width_ = 0;           // Cells that the word covers.

  Array<Position> shifted_;
  Array<Neighbours> neighbours_;
  Array<IndexedPair<Cell>> newcomers_;
  Tally before_;
  Tally after_;
};

}  // namespace mrrepair::detail
