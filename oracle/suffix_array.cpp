#include <divsufsort.h>
#include <divsufsort64.h>

#include <algorithm>
#include <bit>
#include <numeric>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/huge_pages.hpp"
#include "mrrepair/oracle.hpp"

namespace mrrepair::oracle {
namespace {

using detail::large;

Positions sort_by_comparing(TextView text) {
  Positions suffixes(text.size());
  std::iota(suffixes.begin(), suffixes.end(), 0U);
  std::ranges::sort(suffixes, [&](std::uint32_t a, std::uint32_t b) {
    return std::ranges::lexicographical_compare(text.subspan(a), text.subspan(b));
  });
  return suffixes;
}

/// Sorts the suffixes of the bytes, and keeps those that begin a symbol of `width` bytes.
template <class Index>
Positions sort_bytes(const std::vector<std::uint8_t>& bytes, Index width,
                     saint_t (*sort)(const sauchar_t*, Index*, Index)) {
  auto all = large<std::vector<Index>>(bytes.size());
  if (sort(bytes.data(), all.data(), static_cast<Index>(bytes.size())) != 0) throw std::bad_alloc();
  auto suffixes = large<Positions>(bytes.size() / width);
  auto next = suffixes.begin();
  for (const Index start : all) {
    if (start % width == 0) *next++ = static_cast<std::uint32_t>(start / width);
  }
  return suffixes;
}

}  // namespace

Positions suffix_array(TextView text, std::size_t sort_directly) {
  detail::check_text_length(text.size());
  if (text.size() <= sort_directly) return sort_by_comparing(text);

  // Big-endian symbols of one width compare as their bytes do.
  const int width = (static_cast<int>(std::bit_width(std::ranges::max(text) | 1U)) + 7) / 8;
  auto bytes = large<std::vector<std::uint8_t>>(text.size() * width);
  auto next = bytes.begin();
  for (const Symbol symbol : text) {
    for (int byte = width - 1; byte >= 0; --byte)
      *next++ = static_cast<std::uint8_t>(symbol >> 8 * byte);
  }
  return bytes.size() <= max_text_length ? sort_bytes<saidx_t>(bytes, width, divsufsort)
                                         : sort_bytes<saidx64_t>(bytes, width, divsufsort64);
}

// In text order, the common prefix with the preceding suffix falls by at most one from each suffix
// to the next (Kasai et al.; this form is by Kärkkäinen, Manzini and Puglisi).
Positions lcp_array(TextView text, const Positions& suffixes) {
  const std::size_t n = text.size();
  auto by_start = large<Positions>(n);  // First the preceding suffix, then the common length.
  for (std::size_t i = 0; i < n; ++i) {
    by_start[suffixes[i]] = i == 0 ? static_cast<std::uint32_t>(n) : suffixes[i - 1];
  }
  std::uint32_t common = 0;
  for (std::size_t start = 0; start < n; ++start) {
    const std::size_t other = by_start[start];
    while (std::max(start, other) + common < n && text[start + common] == text[other + common]) {
      ++common;
    }
    by_start[start] = common;
    if (common > 0) --common;
  }
  auto lcp = large<Positions>(n);
  for (std::size_t i = 0; i < n; ++i) lcp[i] = by_start[suffixes[i]];
  return lcp;
}

}  // namespace mrrepair::oracle
