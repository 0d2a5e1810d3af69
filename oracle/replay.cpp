#include "replay.hpp"

#include <algorithm>
#include <utility>

namespace mrrepair::detail {

Replay::Replay(TextView text, Counting counting)
    : counting_(counting),
      symbol_(text.begin(), text.end()),
      next_(text.size()),
      previous_(text.size()),
      pair_at_(text.size()),
      pairs_of_frequency_(text.size() + 1) {
  for (std::uint32_t i = 0; i < text.size(); ++i) {
    previous_[i] = i > 0 ? i - 1 : none;
    next_[i] = i + 1 < text.size() ? i + 1 : none;
    count_pair_at(i);
  }
  update_frequencies();
}

Text Replay::text() const {
  Text text;
  for (std::uint32_t i = 0; i < symbol_.size(); i = next_[i]) text.push_back(symbol_[i]);
  return text;
}

std::size_t Replay::frequency(Pair pair) const {
  const auto found = records_.find(key(pair));
  return found == records_.end() ? 0 : found->second.frequency;
}

Pair Replay::a_top_pair() const {
  Pair smallest{none, none};
  for (const auto& [unused, record] : records_) {
    if (record.frequency == top_) smallest = std::min(smallest, record.pair);
  }
  return smallest;
}

Replay::MaximalRepeat Replay::around(Pair pair, bool extended) {
  MaximalRepeat repeat;
  for (const std::uint32_t start : starts_of(records_.at(key(pair)))) {
    repeat.spans.push_back({start, next_[start]});
  }
  while (extended) {
    extended =
        grow(repeat.spans, &Span::first, previous_) || grow(repeat.spans, &Span::last, next_);
  }
  for (std::uint32_t i = repeat.spans[0].first; i <= repeat.spans[0].last; i = next_[i]) {
    repeat.word.push_back(symbol_[i]);
  }
  return repeat;
}

/// Moves one end of all spans to its neighbour, if those are all the same symbol.
bool Replay::grow(std::vector<Span>& spans, std::uint32_t Span::*end,
                  const Positions& neighbour) const {
  for (const Span& span : spans) {
    const std::uint32_t position = neighbour[span.*end];
    if (position == none || symbol_[position] != symbol_[neighbour[spans[0].*end]]) return false;
  }
  for (Span& span : spans) span.*end = neighbour[span.*end];
  return true;
}

void Replay::replace(const Positions& starts, std::size_t length, Symbol variable) {
  for (const std::uint32_t start : starts) {
    uncount_pair_at(previous_[start]);
    std::uint32_t after = start;
    for (std::size_t i = 0; i < length; ++i, after = next_[after]) uncount_pair_at(after);
    symbol_[start] = variable;
    next_[start] = after;
    if (after != none) previous_[after] = start;
  }
  for (const std::uint32_t start : starts) {
    count_pair_at(previous_[start]);
    count_pair_at(start);
  }
  update_frequencies();
}

void Replay::count_pair_at(std::uint32_t position) {
  if (position == none || next_[position] == none || pair_at_[position] != nullptr) return;
  const Pair pair{symbol_[position], symbol_[next_[position]]};
  Record& record = records_[key(pair)];
  record.pair = pair;
  ++record.count;
  record.starts.push_back(position);
  pair_at_[position] = &record;
  mark_changed(record);
}

void Replay::uncount_pair_at(std::uint32_t position) {
  if (position == none || pair_at_[position] == nullptr) return;
  Record& record = *std::exchange(pair_at_[position], nullptr);
  --record.count;
  mark_changed(record);
}

void Replay::mark_changed(Record& record) {
  if (!std::exchange(record.changed, true)) changed_.push_back(&record);
}

const Positions& Replay::starts_of(Record& record) {
  std::erase_if(record.starts, [&](std::uint32_t start) { return pair_at_[start] != &record; });
  return record.starts;
}

// Recounting a pair xx is affordable: a step changes it only if x is in the replaced word, and it
// occurs at most twice as often as the top frequency.
void Replay::update_frequencies() {
  for (Record* const record : changed_) {
    record->changed = false;
    --pairs_of_frequency_[record->frequency];  // Entry 0 wraps around, and is never read.
    record->frequency = record->count;
    if (counting_ == Counting::non_overlapping && record->pair.left == record->pair.right) {
      std::uint32_t taken = none;
      for (const std::uint32_t start : starts_of(*record)) {
        if (start == taken) {
          --record->frequency;
        } else {
          taken = next_[start];
        }
      }
    }
    ++pairs_of_frequency_[record->frequency];
    top_ = std::max<std::size_t>(top_, record->frequency);
    if (record->count == 0) records_.erase(key(record->pair));
  }
  changed_.clear();
  while (top_ > 0 && pairs_of_frequency_[top_] == 0) --top_;
}

}  // namespace mrrepair::detail
