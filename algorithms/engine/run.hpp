// What the stages of one run share.
#pragma once

#include <algorithm>
#include <array>

#include "mrrepair/detail/tuning.hpp"
#include "mrrepair/random.hpp"
#include "partner.hpp"
#include "rulebook.hpp"

namespace mrrepair::detail {

/// The items from 0 to `size`, as one part, or as two that meet at `cut`.
struct Split {
  std::size_t cut;
  std::size_t size;

  [[nodiscard]] std::size_t parts() const { return cut < size ? 2 : 1; }
};

/// Moves what the second part of an array has kept to the end of what the first has. Returns both.
template <class T>
std::span<T> join(const std::array<std::span<T>, 2>& kept) {
  T* const end = kept[0].data() + kept[0].size();
  if (end != kept[1].data()) std::ranges::copy(kept[1], end);
  return {kept[0].data(), kept[0].size() + kept[1].size()};
}

struct Run {
  const Options& options;
  const Tuning& tuning;
  Meter& meter;
  std::size_t input_length = 0;
  Rulebook rulebook{meter};
  Partner partner;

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

  /// Whether a loop over this many cells or positions is worth two threads.
  [[nodiscard]] bool is_parallel(std::size_t work) const {
    return work >= tuning.parallel_min_work && options.jobs > 1 &&
           input_length >= tuning.parallel_min_length;
  }

  /// In halves, if that is worth it for items that each stand for `weight` positions.
  [[nodiscard]] Split split(std::size_t size, std::size_t weight = 1) const {
    return {size > 1 && is_parallel(size * weight) ? size / 2 : size, size};
  }

  /// Calls `task(part, begin, end)` for each part, at the same time. See `Partner::share`.
  template <class Task>
  void for_each_part(Split split, const Task& task) {
    if (split.parts() == 1) return task(std::size_t{0}, std::size_t{0}, split.size);
    partner.share([&task, split](std::size_t part) {
      task(part, part == 0 ? 0 : split.cut, part == 0 ? split.cut : split.size);
    });
  }

  /// Calls `task(0)` and `task(1)`, at the same time if that is worth it.
  template <class Task>
  void for_both_halves(std::size_t work, const Task& task) {
    if (is_parallel(work)) return partner.share(task);
    for (const std::size_t half : {0, 1}) task(half);
  }
};

}  // namespace mrrepair::detail
