// The second half of a counting sort.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace mrrepair::detail {

/// A loop that raises counters stalls if it also stores to a place that a counter names: the next
/// counter cannot be read until that place is known. So such work takes two loops over a few items.
inline constexpr std::size_t few_items = 256;

/// Writes `item(i)` to `out[cursors[key(i)]++]`, for each i from `begin` to `end`.
template <class Key, class T, class Item>
void scatter(std::size_t begin, std::size_t end, std::uint32_t* cursors, Key key, T* out,
             Item item) {
  std::array<std::uint32_t, few_items> places;  // NOLINT(*-member-init): written before it is read.
  for (; begin < end; begin += few_items) {
    const std::size_t size = std::min(few_items, end - begin);
    for (std::size_t i = 0; i < size; ++i) {
      places[i] = cursors[key(begin + i)]++;
      __builtin_prefetch(out + places[i], 1);
    }
    for (std::size_t i = 0; i < size; ++i) out[places[i]] = item(begin + i);
  }
}

}  // namespace mrrepair::detail
