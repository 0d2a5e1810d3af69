// Lets the claims on one long text share the runs of the engine and the answers of the oracle.
#pragma once

#include <condition_variable>
#include <mutex>

#include "mrrepair/claim.hpp"

namespace mrrepair::detail {

/// A lock that this many threads can hold at once. With more threads than that, a core stays busy
/// while some claim waits for an answer that another is working out.
class Cores {
 public:
  explicit Cores(unsigned count) : free_(count) {}

  void lock() {
    std::unique_lock guard(mutex_);
    freed_.wait(guard, [this] { return free_ > 0; });
    --free_;
  }

  void unlock() {
    const std::scoped_lock guard(mutex_);
    ++free_;
    freed_.notify_one();
  }

 private:
  // Not std::counting_semaphore, which can miss a wake-up in libstdc++ 12.
  std::mutex mutex_;
  std::condition_variable freed_;
  unsigned free_;
};

/// The context, but its engine and its oracle answer each question about a long text only once. It
/// keeps the answers for as long as it or a copy lives, and is safe to use from several threads
/// that each hold one of the cores.
Context sharing_work(const Context& context, Cores& cores);

}  // namespace mrrepair::detail
