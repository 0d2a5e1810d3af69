#include "mrrepair/detail/parallel.hpp"

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace mrrepair::detail {

unsigned thread_count(unsigned jobs) {
  cpu_set_t granted;  // A cluster job may be given only some of the machine's cores.
  const unsigned cores = sched_getaffinity(0, sizeof granted, &granted) == 0
                             ? static_cast<unsigned>(CPU_COUNT(&granted))
                             : std::max(1U, std::thread::hardware_concurrency());
  return jobs == 0 ? cores : std::min(jobs, 2 * cores + 2);
}

std::size_t run_in_order(std::size_t count, unsigned jobs,
                         const std::function<bool(std::size_t)>& task) {
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> stopped = false;
  std::mutex mutex;
  std::map<std::size_t, std::exception_ptr> errors;
  const auto work = [&] {
    while (!stopped) {
      const std::size_t index = next++;
      try {
        if (index >= count || !task(index)) stopped = true;
      } catch (...) {
        stopped = true;
        const std::scoped_lock lock(mutex);
        errors[index] = std::current_exception();
      }
    }
  };
  std::vector<std::jthread> helpers;
  try {
    while (helpers.size() + 1 < std::min<std::size_t>(thread_count(jobs), count))
      helpers.emplace_back(work);
  } catch (const std::system_error&) {
    // The threads that did start do all the work.
  }
  work();
  helpers.clear();
  if (!errors.empty()) std::rethrow_exception(errors.begin()->second);
  return std::min<std::size_t>(next, count);
}

}  // namespace mrrepair::detail
