// The one runner of texts, behind ctest, `verify`, `search` and `validate`.
#pragma once

#include <cstdint>
#include <map>
#include <mutex>

#include "mrrepair/detail/parallel.hpp"

namespace mrrepair::detail {

/// Calls `work(0)`, `work(1)`, ... on up to `jobs` threads, and `record(i, result)` for each, in
/// order and one at a time. Once `record` returns false, no more work begins; the work that has
/// begun is still recorded.
template <class Work, class Record>
void run_units(std::uint64_t count, unsigned jobs, Work work, Record record) {
  std::mutex mutex;
  std::map<std::uint64_t, decltype(work(count))> waiting;
  std::uint64_t next = 0;
  bool goes_on = true;
  run_in_order(count, jobs, [&](std::uint64_t unit) {
    auto result = work(unit);
    const std::scoped_lock lock(mutex);
    waiting.emplace(unit, std::move(result));
    for (; !waiting.empty() && waiting.begin()->first == next; ++next) {
      if (!record(next, std::move(waiting.extract(next).mapped()))) goes_on = false;
    }
    return goes_on;
  });
}

}  // namespace mrrepair::detail
