#include "replay.hpp"

#include <algorithm>
#include <memory_resource>
#include <numeric>
#include <unordered_map>
#include <utility>

#include "mrrepair/detail/huge_pages.hpp"

namespace mrrepair::detail {

Replay::Replay(TextView text, Counting counting)
    : counting_(counting),
      cells_(large<std::vector<Cell>>(text.size())),
      pairs_of_frequency_(text.size() + 1) {
  for (std::uint32_t i = 0; i < text.size(); ++i)
    cells_[i] = {text[i], i > 0 ? i - 1 : none, i + 1 < text.size() ? i + 1 : none, none};
  Positions all(std::max<std::size_t>(text.size(), 1) - 1);
  std::iota(all.begin(), all.end(), 0U);
  count_new_pairs(all);
  update_frequencies();
}

Text Replay::text() const {
  Text text;
  for (std::uint32_t i = 0; i < cells_.size(); i = cells_[i].next) text.push_back(cells_[i].symbol);
  return text;
}

std::size_t Replay::frequency_at(std::uint32_t position) const {
  const std::uint32_t record = cells_[position].record;
  return record == none ? 0 : records_[record].frequency;
}

std::uint32_t Replay::after(std::uint32_t position, std::size_t symbols) const {
  for (; symbols > 0; --symbols) position = cells_[position].next;
  return position;
}

std::optional<std::uint32_t> Replay::find(Pair pair) const {
  for (std::uint32_t i = 0; i < cells_.size(); i = cells_[i].next) {
    if (cells_[i].next != none && pair_at(i) == pair) return i;
  }
  return std::nullopt;
}

std::uint32_t Replay::find_a_top_pair() const {
  std::uint32_t best = none;
  for (std::uint32_t i = 0; i < cells_.size(); i = cells_[i].next) {
    if (frequency_at(i) == top_ && (best == none || pair_at(i) < pair_at(best))) best = i;
  }
  return best;
}

Replay::MaximalRepeat Replay::around(std::uint32_t position, bool extended) {
  MaximalRepeat repeat;
  const auto starts = starts_of(cells_[position].record);
  repeat.spans.reserve(starts.size());
  for (const std::uint32_t start : starts) repeat.spans.push_back({start, cells_[start].next});
  while (extended) {
    extended = grow(repeat.spans, &Span::first, &Cell::previous) ||
               grow(repeat.spans, &Span::last, &Cell::next);
  }
  for (std::uint32_t i = repeat.spans[0].first; i <= repeat.spans[0].last; i = cells_[i].next)
    repeat.word.push_back(cells_[i].symbol);
  return repeat;
}

/// Moves one end of all spans to its neighbour, if those are all the same symbol.
bool Replay::grow(std::vector<Span>& spans, std::uint32_t Span::*end,
                  std::uint32_t Cell::*neighbour) const {
  const auto beside = [&](const Span& span) { return cells_[span.*end].*neighbour; };
  for (const Span& span : spans) {
    if (beside(span) == none || cells_[beside(span)].symbol != cells_[beside(spans[0])].symbol)
      return false;
  }
  for (Span& span : spans) span.*end = beside(span);
  return true;
}

void Replay::replace(const Positions& starts, std::size_t length, Symbol variable) {
  Positions beside;  // Where the new pairs begin.
  beside.reserve(2 * starts.size());
  for (const std::uint32_t start : starts) {
    const std::uint32_t before = cells_[start].previous;
    uncount_pair_at(before);
    std::uint32_t after = start;
    for (std::size_t i = 0; i < length; ++i, after = cells_[after].next) uncount_pair_at(after);
    cells_[start].symbol = variable;
    cells_[start].next = after;
    if (after != none) cells_[after].previous = start;
    if (before != none && cells_[before].symbol != variable) beside.push_back(before);
    if (after != none) beside.push_back(start);
  }
  count_new_pairs(beside);
  update_frequencies();
}

/// Requires ascending positions, whose pairs stand nowhere else.
void Replay::count_new_pairs(const Positions& positions) {
  const std::size_t first = records_.size();
  std::pmr::monotonic_buffer_resource memory;
  std::pmr::unordered_map<std::uint64_t, std::uint32_t> record_of(&memory);
  record_of.reserve(std::min<std::size_t>(positions.size(), 4096));
  for (const std::uint32_t position : positions) {
    const auto [left, right] = pair_at(position);
    const auto [entry, is_new] =
        record_of.try_emplace(std::uint64_t{left} << 32 | right, records_.size());
    if (is_new) records_.push_back({.is_square = left == right});
    cells_[position].record = entry->second;
    ++records_[entry->second].count;
  }
  std::size_t end = starts_.size();
  for (std::size_t record = first; record < records_.size(); ++record) {
    records_[record].begin = std::exchange(end, end + records_[record].count);
    records_[record].changed = true;
    changed_.push_back(static_cast<std::uint32_t>(record));
  }
  starts_.resize(end);
  for (const std::uint32_t position : positions) {
    Record& record = records_[cells_[position].record];
    starts_[record.begin + record.size++] = position;
  }
}

void Replay::uncount_pair_at(std::uint32_t position) {
  if (position == none || cells_[position].record == none) return;
  const std::uint32_t record = std::exchange(cells_[position].record, none);
  --records_[record].count;
  if (!std::exchange(records_[record].changed, true)) changed_.push_back(record);
}

std::span<const std::uint32_t> Replay::starts_of(std::uint32_t record) {
  const auto all = std::span(starts_).subspan(records_[record].begin, records_[record].size);
  records_[record].size -= std::ranges::remove_if(all, [&](std::uint32_t start) {
                             return cells_[start].record != record;
                           }).size();
  return all.first(records_[record].size);
}

// Recounting a pair xx is affordable: a step changes it only if x is in the replaced word, and it
// occurs at most twice as often as the top frequency.
void Replay::update_frequencies() {
  for (const std::uint32_t index : changed_) {
    Record& record = records_[index];
    record.changed = false;
    --pairs_of_frequency_[record.frequency];  // Entry 0 wraps around, and is never read.
    record.frequency = record.count;
    if (counting_ == Counting::non_overlapping && record.is_square) {
      std::uint32_t taken = none;
      for (const std::uint32_t start : starts_of(index)) {
        if (start == taken) {
          --record.frequency;
        } else {
          taken = cells_[start].next;
        }
      }
    }
    ++pairs_of_frequency_[record.frequency];
    top_ = std::max<std::size_t>(top_, record.frequency);
  }
  changed_.clear();
  while (top_ > 0 && pairs_of_frequency_[top_] == 0) --top_;
}

}  // namespace mrrepair::detail
