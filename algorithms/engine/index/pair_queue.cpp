#include "pair_queue.hpp"

#include <bit>
#include <cmath>

#include "../radix_sort.hpp"

namespace mrrepair::detail {

template <class Cell>
PairQueue<Cell>::PairQueue(const Run& run, const Arena& arena)
    : run_(run),
      arena_(arena),
      buckets_(run.meter),
      large_(run.meter),
      agenda_(run.meter),
      latecomers_(run.meter) {}

template <class Cell>
void PairQueue<Cell>::reset(std::size_t text_length) {
  buckets_.clear();
  large_.clear();
  discard(agenda_);
  latecomers_.clear();
  next_ = 0;
  level_ = std::numeric_limits<std::uint32_t>::max();
  bucket_limit_ = 2 * static_cast<std::uint32_t>(std::sqrt(static_cast<double>(text_length)));
}

template <class Cell>
void PairQueue<Cell>::join_agenda(const Entry& pair) {
  if (2 * next_ >= agenda_.size() && agenda_.size() == agenda_.capacity()) {
    agenda_.erase(agenda_.begin(),
                  agenda_.begin() + static_cast<std::ptrdiff_t>(std::exchange(next_, 0)));
  }
  if (next_ == agenda_.size() || key(pair) > key(agenda_.back())) {
    append(agenda_, pair);
  } else if (next_ > 0 && key(pair) < key(agenda_[next_])) {
    agenda_[--next_] = pair;
  } else {
    latecomers_.push_back(pair);
    std::ranges::push_heap(latecomers_, later());
    run_.meter.count(std::bit_width(latecomers_.size()));
  }
}

template <class Cell>
std::optional<IndexedPair<Cell>> PairQueue<Cell>::pop() {
  run_.meter.count(1);
  const bool sorted_left = next_ < agenda_.size();
  if (!latecomers_.empty() && (!sorted_left || key(latecomers_.front()) < key(agenda_[next_]))) {
    std::ranges::pop_heap(latecomers_, later());
    const Entry pair = latecomers_.back();
    latecomers_.pop_back();
    return pair;
  }
  if (sorted_left) return agenda_[next_++];
  return std::nullopt;
}

template <class Cell>
bool PairQueue<Cell>::descend() {
  agenda_.clear();
  next_ = 0;
  if (!large_.empty()) {
    run_.meter.count(large_.size());
    level_ = std::ranges::max(large_, {}, &Waiting::bound).bound;
    std::erase_if(large_, [&](const Waiting& waiting) {
      if (waiting.bound == level_) agenda_.push_back(waiting.pair);
      return waiting.bound == level_;
    });
  }
  while (agenda_.empty()) {
    if (buckets_.empty()) return false;
    run_.meter.count(1);
    agenda_.swap(buckets_.back());
    buckets_.pop_back();
    level_ = static_cast<std::uint32_t>(buckets_.size());
  }
  radix_sort(
      agenda_, [this](const Entry& pair) { return key(pair); }, run_.meter);
  return true;
}

template class PairQueue<std::uint16_t>;
template class PairQueue<Id>;

}  // namespace mrrepair::detail
