// What /proc says of the descendants of a process.
#pragma once

#include <sys/types.h>

#include <vector>

namespace mrrepair::detail {

struct ProcessTree {
  std::vector<pid_t> descendants;
  /// Processor time of the descendants, with those that have ended.
  double seconds = 0;
  /// Whether a thread of theirs runs, or waits for a processor or a disk.
  bool is_busy = false;
};

/// Takes time for every process of the machine.
ProcessTree process_tree(pid_t root);

}  // namespace mrrepair::detail
