#include "byte_text.hpp"

#include <algorithm>

namespace mrrepair::detail {
namespace {

constexpr std::size_t vector_width = 64;

bool holds_pair(const Pattern& pattern, Code left, Code right) {
  for (std::size_t i = 1; i < pattern.length; ++i) {
    if (pattern.codes[i - 1] == left && pattern.codes[i] == right) return true;
  }
  return false;
}

}  // namespace

ByteText::ByteText(std::span<Code> codes, Run& run)
    : run_(run),
      kernels_(kernels_for(run.tuning.instructions)),
      halves_{codes.first((codes.size() + 1) / 2), codes.last(codes.size() / 2)},
      counts_(PairTable::extent, run.meter),
      fresh_(2 * PairTable::extent, 0, run.meter) {
  run_.for_both_halves(length(),
                       [&](std::size_t half) { kernels_.count_pairs(halves_[half], fresh(half)); });
  if (!halves_[1].empty()) ++fresh(0)[pair_slot(halves_[0].back(), halves_[1].front())];
  for (std::size_t left = 0; left < code_count; ++left) {
    std::uint32_t row = 0;
    for (std::size_t slot = left * code_count; slot < (left + 1) * code_count; ++slot) {
      row |= counts_[slot] = std::exchange(fresh(0)[slot], 0) + std::exchange(fresh(1)[slot], 0);
    }
    occurs_at_first_[left] = row != 0;
  }
  if (!codes.empty()) occurs_at_first_[codes.back()] = true;
  run_.meter.count(codes.size());
}

void ByteText::move_seam_out_of(std::span<const Pattern> patterns) {
  auto& [first, second] = halves_;
  const auto crosses = [&](const Pattern& pattern) {
    return holds_pair(pattern, first.back(), second.front());
  };
  while (!second.empty() && std::ranges::any_of(patterns, crosses)) {
    first = {first.data(), first.size() + 1};
    first.back() = second.front();
    second = second.subspan(1);
    run_.meter.count(1);
  }
}

Occurrences ByteText::occurrences(const Pattern& pattern) {
  move_seam_out_of({&pattern, 1});
  std::array<Occurrences, 2> found;
  run_.for_both_halves(
      length(), [&](std::size_t half) { found[half] = kernels_.count(halves_[half], pattern); });
  run_.meter.count(length() / vector_width * pattern.length);
  return {found[0].all + found[1].all, found[0].disjoint + found[1].disjoint};
}

bool ByteText::is_as_frequent(const Pattern& longer, const Pattern& pattern,
                              std::size_t frequency) {
  // A sample mostly spares the whole pass. Its end can cut off one occurrence.
  const auto sample = halves_[0].first(std::min(halves_[0].size(), 64 * vector_width));
  if (kernels_.count(sample, pattern).all > kernels_.count(sample, longer).all + 1) return false;
  return occurrences(longer).all == frequency;
}

void ByteText::replace(std::span<const Pattern> patterns) {
  move_seam_out_of(patterns);
  run_.meter.count(length() / vector_width * patterns.size() * patterns[0].length);
  const std::size_t old_length = length();
  run_.for_both_halves(length(), [&](std::size_t half) {
    halves_[half] = halves_[half].first(kernels_.replace(halves_[half], patterns, fresh(half)));
  });
  // The seam's pair is picked up below if it is new, and must not be if it is old.
  if (!halves_[1].empty()) {
    const Code left = halves_[0].back();
    const Code right = halves_[1].front();
    const auto is_new = [&](const Pattern& p) { return p.variable == left || p.variable == right; };
    if (std::ranges::any_of(patterns, is_new)) ++fresh(0)[pair_slot(left, right)];
  }
  for (const Pattern& pattern : patterns) {
    // The pairs of a batch cannot overlap, so they are replaced wherever they stand.
    const auto times =
        patterns.size() > 1
            ? count(pattern.front(), pattern.back())
            : static_cast<std::uint32_t>((old_length - length()) / (pattern.length - 1));
    for (std::size_t i = 1; i < pattern.length; ++i) {
      counts_[pair_slot(pattern.codes[i - 1], pattern.codes[i])] -= times;
    }
    run_.meter.count(2 * std::uint64_t{times});
  }
  move_counts_to_new_pairs(patterns);
}

/// A new pair (X, Y) stands where the last code of X met the first code of Y.
void ByteText::move_counts_to_new_pairs(std::span<const Pattern> patterns) {
  const auto old_code = [&](Code code, Code (Pattern::*end)() const) {
    const auto pattern = std::ranges::find(patterns, code, &Pattern::variable);
    return pattern == patterns.end() ? code : (*pattern.*end)();
  };
  const auto move = [&](Code left, Code right) {
    const std::size_t slot = pair_slot(left, right);
    const std::uint32_t count = std::exchange(fresh(0)[slot], 0) + std::exchange(fresh(1)[slot], 0);
    if (count == 0) return;
    counts_[slot] = count;
    counts_[pair_slot(old_code(left, &Pattern::back), old_code(right, &Pattern::front))] -= count;
  };
  for (const Pattern& pattern : patterns) {
    for (std::size_t other = 0; other < code_count; ++other) {
      move(static_cast<Code>(other), pattern.variable);
      move(pattern.variable, static_cast<Code>(other));
    }
  }
}

}  // namespace mrrepair::detail
