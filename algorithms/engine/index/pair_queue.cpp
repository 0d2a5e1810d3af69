#include "pair_queue.hpp"

#include <bit>
#include <cmath>

#include "../radix_sort.hpp"

namespace mrrepair::detail {

PairQueue::PairQueue(const Run& run, const Arena& arena)
    : run_(run),
      arena_(arena),
      buckets_(run.meter),
      large_(run.meter),
      agenda_(run.meter),
      latecomers_(run.meter) {}

void PairQueue::reset(std::size_t text_length) {
  buckets_.clear();
  large_.clear();
  discard(agenda_);
  latecomers_.clear();
  next_ = 0;
  level_ = std::numeric_limits<std::uint32_t>::max();
  bucket_limit_ = 2 * static_cast<std::uint32_t>(std::sqrt(static_cast<double>(text_length)));
}

void PairQueue::join_agenda(const IndexedPair& pair) {
  if (next_ == agenda_.size()) {
    agenda_.clear();
    next_ = 0;
  }
  if (agenda_.empty() || key(pair) > key(agenda_.back())) {
    agenda_.push_back(pair);
  } else if (next_ > 0 && key(pair) < key(agenda_[next_])) {
    agenda_[--next_] = pair;
  } else {
    latecomers_.push_back(pair);
    std::ranges::push_heap(latecomers_, later());
    run_.meter.count(std::bit_width(latecomers_.size()));
  }
}

std::optional<IndexedPair> PairQueue::pop() {
  run_.meter.count(1);
  const bool sorted_left = next_ < agenda_.size();
  if (!latecomers_.empty() && (!sorted_left || key(latecomers_.front()) < key(agenda_[next_]))) {
    std::ranges::pop_heap(latecomers_, later());
    const IndexedPair pair = latecomers_.back();
    latecomers_.pop_back();
    return pair;
  }
  if (sorted_left) return agenda_[next_++];
  return std::nullopt;
}

bool PairQueue::descend() {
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
      agenda_, [this](const IndexedPair& pair) { return key(pair); }, run_.meter);
  return true;
}

}  // namespace mrrepair::detail
