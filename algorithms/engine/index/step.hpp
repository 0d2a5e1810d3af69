// One step of a run: from the chosen pair to a rule, the new text and its new pairs.
#pragma once

#include <array>

#include "pair_index.hpp"
#include "tally.hpp"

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
        before_{Tally(run_.meter), Tally(run_.meter)},
        after_{Tally(run_.meter), Tally(run_.meter)} {}

  /// Takes the step. Returns false if the new pairs found no room, which leaves the index unusable.
  bool operator()(const IndexedPair<Cell>& pair) {
    starts_ = index_.arena.slice(pair);
    word_.assign({pair.left, pair.right});
    lead_ = 0;
    width_ = text_.width(pair.left) + text_.width(pair.right);
    const bool extends = run_.options.algorithm != Algorithm::repair;
    if (extends) extend();
    const bool replaces_whole_repeat = extends && word_.front() != word_.back();
    if (run_.is_trimmable(word_) && is_trim_wanted()) trim();
    // Only a word that begins and ends alike can overlap itself (Lemma 3).
    if (lead_ != 0 || word_.front() == word_.back()) place();

    const Id variable = run_.rulebook.add(word_, index_.queue.level());
    text_.define(word_, starts_.size());
    run_.meter.count(starts_.size() * word_.size());
    const bool has_room = index_.arena.room() >= 2 * starts_.size();
    // A maximal repeat has no neighbour at all of its occurrences, so each new pair is rarer.
    const bool all_rare =
        replaces_whole_repeat && pair.size <= index_.arena.floor() && !index_.is_tracking();
    if (all_rare || !has_room) {
      text_.replace(starts_, word_, variable, [](std::size_t) {});
      return all_rare;
    }
    // Occurrences of the pair may survive inside repeats that an overlap kept from being replaced.
    const auto left_over = static_cast<std::uint32_t>(pair.size - starts_.size());
    const bool survives = word_.size() > 2 && left_over >= index_.arena.floor();
    if (!survives) index_.arena.recycle(pair.begin, pair.size);
    const Split split = split_at_a_gap();
    replace_and_tally(variable, split);
    update_index(variable, split);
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
    const auto agreeing = [&](std::size_t begin, std::size_t end) {
      std::size_t i = begin;
      while (i < end && text_[starts_[i] + offset] == id) ++i;
      return i - begin;
    };
    // Most calls end within the first few, too soon to be worth a second thread.
    const std::size_t few = std::min(starts_.size(), 1 + run_.tuning.parallel_min_work / 8);
    std::size_t count = 1 + agreeing(1, few);
    if (count == few && few < starts_.size()) {
      std::array<std::size_t, 2> more{};
      run_.for_each_part(run_.split(starts_.size() - few),
                         [&](std::size_t part, std::size_t begin, std::size_t end) {
                           more[part] = agreeing(few + begin, few + end);
                         });
      count += more[0] + more[1];
    }
    run_.meter.count(count);
    return count == starts_.size();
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

  /// Between two occurrences that do not touch, so that no thread reads a cell that the other
  /// writes.
  [[nodiscard]] Split split_at_a_gap() const {
    Split split = run_.split(starts_.size());
    while (split.cut < split.size && starts_[split.cut - 1] + width_ == starts_[split.cut])
      ++split.cut;
    return split;
  }

  /// Every new pair is (c, variable) or (variable, d). Where two variables meet, the pair is
  /// counted on the left side only, and the right side counts `edge` in its place.
  void replace_and_tally(Id variable, Split split) {
    for (std::size_t part = 0; part < split.parts(); ++part) {
      before_[part].begin(variable + 1, split.size);
      after_[part].begin(variable + 1, split.size);
    }
    make_room(neighbours_, split.size);
    run_.for_each_part(
        split, [this, variable](std::size_t part, std::size_t first, std::size_t last) {
          const std::span<const Position> starts = starts_.subspan(first, last - first);
          Neighbours* const neighbours = neighbours_.data() + first;
          text_.replace(starts, word_, variable, [&, width = width_](std::size_t i) {
            const Position end = starts[i] + width;
            const Id left = text_[starts[i] - 1];
            const Id right = starts[std::min(i + 1, starts.size() - 1)] == end ? edge : text_[end];
            neighbours[i] = {starts[i], static_cast<Cell>(left), static_cast<Cell>(right)};
          });
          before_[part].add(starts.size(), [=](std::size_t i) { return neighbours[i].left; });
          after_[part].add(starts.size(), [=](std::size_t i) { return neighbours[i].right; });
        });
  }

  void update_index(Id variable, Split split) {
    if (split.parts() == 2) {
      before_[0].include(before_[1]);
      after_[0].include(after_[1]);
    }
    open_new_pairs(variable);
    if (split.parts() == 2) {
      before_[1].follow(before_[0], index_.arena);
      after_[1].follow(after_[0], index_.arena);
    }
    run_.for_each_part(split, [this](std::size_t part, std::size_t first, std::size_t last) {
      const Neighbours* const own = neighbours_.data() + first;
      const std::size_t size = newcomers_.empty() ? 0 : last - first;
      before_[part].place(
          size, [own](std::size_t i) { return own[i].left; }, index_.arena.data(),
          [&](std::size_t i) { return own[i].start - text_.width(own[i].left); });
      after_[part].place(
          size, [own](std::size_t i) { return own[i].right; }, index_.arena.data(),
          [own](std::size_t i) { return own[i].start; });
      before_[part].clear();
      after_[part].clear();
    });
    for (const IndexedPair<Cell>& pair : newcomers_) index_.add(pair);
    run_.meter.count(2 * split.size);
  }

  /// Gives the new pairs their slices, and takes their counts from the old pairs they came from.
  void open_new_pairs(Id variable) {
    const bool tracking = index_.is_tracking();
    newcomers_.clear();
    before_[0].open([&](Id left, std::uint32_t count) {
      const std::uint32_t slice = index_.arena.open(count);
      if (slice != 0) newcomers_.push_back(IndexedPair<Cell>::of(left, variable, slice, count));
      if (tracking)
        index_.counts.subtract(left == variable ? word_.back() : left, word_.front(), count);
      return slice;
    });
    after_[0].open([&](Id right, std::uint32_t count) {
      const std::uint32_t slice = index_.arena.open(count);
      if (slice != 0 && right != edge)
        newcomers_.push_back(IndexedPair<Cell>::of(variable, right, slice, count));
      if (tracking) index_.counts.subtract(word_.back(), right, count);
      return slice;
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
  std::array<Tally, 2> before_;  // One for each part of a split.
  std::array<Tally, 2> after_;
};

}  // namespace mrrepair::detail
