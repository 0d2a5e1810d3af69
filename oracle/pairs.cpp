// The most frequent pairs: sort all occurrences, and count those that are alike.
#include <algorithm>
#include <boost/sort/spreadsort/integer_sort.hpp>
#include <tuple>

#include "mrrepair/oracle.hpp"

namespace mrrepair::oracle {

TopPairs most_frequent_pairs(TextView text, Counting counting) {
  if (text.size() < 2) return {};
  // A pair is a number of two digits, which sorts faster than a struct.
  const std::uint64_t base = std::uint64_t{std::ranges::max(text)} + 1;
  const auto pair_at = [&](std::size_t i) { return text[i] * base + text[i + 1]; };

  std::vector<std::uint64_t> all;
  all.reserve(text.size());
  for (std::size_t i = 0; i + 1 < text.size(); ++i) {
    all.push_back(pair_at(i));
    const bool next_overlaps = i + 2 < text.size() && pair_at(i + 1) == pair_at(i);
    if (counting == Counting::non_overlapping && next_overlaps) ++i;
  }
  boost::sort::spreadsort::integer_sort(all.begin(), all.end());

  TopPairs top;
  std::vector<std::uint64_t> tied;
  for (std::size_t begin = 0, end = 0; begin < all.size(); begin = end) {
    while (end < all.size() && all[end] == all[begin]) ++end;
    if (end - begin < std::max<std::size_t>(2, top.frequency)) continue;
    if (end - begin > top.frequency) tied.clear();
    top.frequency = end - begin;
    tied.push_back(all[begin]);
  }

  top.pairs.resize(tied.size());
  for (std::uint32_t i = 0; i + 1 < text.size(); ++i) {
    const auto found = std::ranges::lower_bound(tied, pair_at(i));
    if (found == tied.end() || *found != pair_at(i)) continue;
    Occurrences& pair = top.pairs[found - tied.begin()];
    if (pair.word.empty()) {
      pair.word = {text[i], text[i + 1]};
      pair.starts.reserve(top.frequency);
    }
    pair.starts.push_back(i);
  }
  std::ranges::sort(top.pairs, {}, [](const Occurrences& pair) {
    return std::tuple(std::max(pair.word[0], pair.word[1]), pair.word[0], pair.word[1]);
  });
  return top;
}

}  // namespace mrrepair::oracle
