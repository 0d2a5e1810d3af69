// The most frequent pairs: sort all occurrences, and count those that are alike.
#include <algorithm>
#include <tuple>

#include "mrrepair/oracle.hpp"

namespace mrrepair::oracle {

TopPairs most_frequent_pairs(TextView text, Counting counting) {
  std::vector<std::pair<Pair, std::uint32_t>> all;
  all.reserve(text.size());
  for (std::uint32_t i = 0; i + 1 < text.size(); ++i) all.push_back({{text[i], text[i + 1]}, i});
  std::ranges::sort(all);

  TopPairs top;
  for (std::size_t begin = 0, end = 0; begin < all.size(); begin = end) {
    const Pair pair = all[begin].first;
    std::size_t frequency = 0;
    for (std::size_t free = 0; end < all.size() && all[end].first == pair; ++end) {
      if (counting == Counting::non_overlapping && all[end].second < free) continue;
      free = all[end].second + 2;
      ++frequency;
    }
    if (frequency < 2 || frequency < top.frequency) continue;
    if (frequency > top.frequency) top = {.frequency = frequency};
    Positions starts(end - begin);
    for (std::size_t i = begin; i < end; ++i) starts[i - begin] = all[i].second;
    top.pairs.push_back({{pair.left, pair.right}, std::move(starts)});
  }
  std::ranges::sort(top.pairs, {}, [](const Occurrences& pair) {
    return std::tuple(std::max(pair.word[0], pair.word[1]), pair.word[0], pair.word[1]);
  });
  return top;
}

}  // namespace mrrepair::oracle
