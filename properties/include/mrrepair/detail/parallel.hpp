// Work on several threads whose result does not depend on their number.
#pragma once

#include <cstddef>
#include <functional>

namespace mrrepair::detail {

/// `jobs`, or the number of usable cores if that is 0. Threads far beyond the cores would only take
/// memory, so there are at most two for each core, and two more.
unsigned thread_count(unsigned jobs);

/// Calls `task(0)`, `task(1)`, ... on up to `jobs` threads. Tasks begin in order, and none begins
/// once a task has returned false or thrown. So every task before that one is always finished.
/// Returns how many began. Rethrows the earliest task's exception.
std::size_t run_in_order(std::size_t count, unsigned jobs,
                         const std::function<bool(std::size_t)>& task);

}  // namespace mrrepair::detail
