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
  agenda_.clear();
  latecomers_.clear();
  level_ = std::numeric_limits<std::uint32_t>::max();
  bucket_limit_ = 2 * static_cast<std::uint32_t>(std::sqrt(static_cast<double>(text_length)));
}

template <class Cell>
void PairQueue<Cell>::join_agenda(const Entry& pair) {
  if (agenda_.empty() || key(pair) > key(agenda_.back())) {
    agenda_.push_back(pair);
  } else if (key(pair) < key(agenda_.front())) {
    agenda_.push_front(pair);
  } else {
    latecomers_.push_back(pair);
    std::ranges::push_heap(latecomers_, later());
    run_.meter.count(std::bit_width(latecomers_.size()));
  }
}

template <class Cell>
std::optional<IndexedPair<Cell>> PairQueue<Cell>::pop() {
  run_.meter.count(1);
  if (!latecomers_.empty() &&
      (agenda_.empty() || key(latecomers_.front()) < key(agenda_.front()))) {
    std::ranges::pop_heap(latecomers_, later());
    const Entry pair = latecomers_.back();
    latecomers_.pop_back();
    return pair;
  }
  if (agenda_.empty()) return std::nullopt;
  const Entry pair = agenda_.front();
  agenda_.pop_front();
  return pair;
}

template <class Cell>
Array<IndexedPair<Cell>> PairQueue<Cell>::descend() {
  Array<Entry> pairs(run_.meter);
  if (!large_.empty()) {
    run_.meter.count(large_.size());
    level_ = std::ranges::max(large_, {}, &Waiting::bound).bound;
    std::erase_if(large_, [&](const Waiting& waiting) {
      if (waiting.bound == level_) pairs.push_back(waiting.pair);
      return waiting.bound == level_;
    });
  }
  while (pairs.empty() && !buckets_.empty()) {
    run_.meter.count(1);
    pairs.swap(buckets_.back());
    buckets_.pop_back();
    level_ = static_cast<std::uint32_t>(buckets_.size());
  }
  return pairs;
}

template <class Cell>
void PairQueue<Cell>::set_agenda(Array<Entry> pairs) {
  radix_sort(
      pairs, [this](const Entry& pair) { return key(pair); }, run_.meter);
  agenda_.assign(pairs.begin(), pairs.end());
}

template class PairQueue<std::uint16_t>;
template class PairQueue<Id>;

}  // namespace mrrepair::detail
