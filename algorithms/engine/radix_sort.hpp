// Sorting in linear time, with metered memory.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

#include "meter.hpp"
#include "scatter.hpp"

namespace mrrepair::detail {

/// Sorts by the 64-bit `key(item)`, with a pass for each digit in which the keys differ.
template <class T, class Key>
void radix_sort(Array<T>& items, Key key, Meter& meter) {
  constexpr std::size_t few = 48;
  meter.count(items.size());
  if (items.size() <= few) {
    std::sort(items.begin(), items.end(), [&](const T& a, const T& b) { return key(a) < key(b); });
    return;
  }
  const std::uint64_t first = key(items.front());
  std::uint64_t differing = 0;
  for (const T& item : items) differing |= key(item) ^ first;

  Array<T> sorted(items.size(), meter);
  std::array<std::uint32_t, 2048> next;  // NOLINT(*-member-init): written before it is read.
  const std::uint64_t digits = items.size() < 2 * next.size() ? 256 : next.size();
  while (differing != 0) {
    const int shift = std::countr_zero(differing);
    differing &= ~((digits - 1) << shift);
    const auto digit = [&](std::size_t i) { return key(items[i]) >> shift & (digits - 1); };
    std::fill_n(next.begin(), digits, 0);
    for (std::size_t i = 0; i < items.size(); ++i) ++next[digit(i)];
    std::exclusive_scan(next.begin(), next.begin() + digits, next.begin(), 0U);
    scatter(0, items.size(), next.data(), digit, sorted.data(),
            [&](std::size_t i) { return items[i]; });
    items.swap(sorted);
    meter.count(items.size());
  }
}

}  // namespace mrrepair::detail
