// Sorting in linear time, with metered memory.
#pragma once

#include <algorithm>
#include <array>
#include <numeric>

#include "meter.hpp"

namespace mrrepair::detail {

/// Sorts by the 64-bit `key(item)`, one pass for each byte in which the keys differ.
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
  for (unsigned shift = 0; shift < 64; shift += 8) {
    if ((differing >> shift & 0xFF) == 0) continue;
    std::array<std::uint32_t, 256> next{};
    for (const T& item : items) ++next[key(item) >> shift & 0xFF];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);
    for (const T& item : items) sorted[next[key(item) >> shift & 0xFF]++] = item;
    items.swap(sorted);
    meter.count(items.size());
  }
}

}  // namespace mrrepair::detail
