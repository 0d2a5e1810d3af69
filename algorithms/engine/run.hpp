// What the stages of one run share.
#pragma once

#include <thread>

#include "mrrepair/detail/tuning.hpp"
#include "mrrepair/random.hpp"
#include "rulebook.hpp"

namespace mrrepair::detail {

struct Run {
  const Options& options;
  const Tuning& tuning;
  Meter& meter;
  std::size_t input_length = 0;
  Rulebook rulebook{meter};

  [[nodiscard]] Statistics statistics() const {
    return {meter.operations(), meter.peak_bytes(), rulebook.frequencies()};
  }

  [[nodiscard]] bool ties_by_position() const {
    return options.ties == Ties::leftmost || options.ties == Ties::rightmost;
  }

  /// Among pairs of one frequency, the smallest key goes first. Requires !ties_by_position().
  [[nodiscard]] std::uint64_t tie_key(Id left, Id right) const {
    if (options.ties == Ties::random) {
      return Random(options.seed,
                    std::uint64_t{rulebook.symbol(left)} << 32 | rulebook.symbol(right))
          .next();
    }
    return options.ties == Ties::newest ? ~age(left, right) : age(left, right);
  }

  /// Orders pairs by (max(a, b), a, b).
  static std::uint64_t age(Id left, Id right) {
    const std::uint64_t younger = std::max(left, right);
    return (younger * 2 + (left == younger ? 1 : 0)) << 32 | std::min(left, right);
  }

  /// Whether the paper's step 3 applies to this maximal repeat.
  template <class Word>
  [[nodiscard]] bool is_trimmable(const Word& repeat) const {
    return options.algorithm == Algorithm::mr_repair && repeat.size() > 2 &&
           repeat.front() == repeat.back();
  }

  [[nodiscard]] bool is_parallel(std::size_t length) const {
    return options.jobs > 1 && length >= tuning.parallel_min_length;
  }
};

/// Calls `task(0)` and `task(1)`, at the same time if `parallel`. The task must not throw.
template <class Task>
void for_both_halves(bool parallel, Task task) {
  std::jthread second;
  if (parallel) {
    try {
      second = std::jthread(task, std::size_t{1});
    } catch (const std::system_error&) {
      parallel = false;  // The system has no thread to spare.
    }
  }
  task(std::size_t{0});
  if (!parallel) task(std::size_t{1});
}

}  // namespace mrrepair::detail
