#include "mrrepair/measures.hpp"

#include <algorithm>

#include "mrrepair/oracle.hpp"

namespace mrrepair::oracle {

// Of the earlier suffixes, the best match is one of the two nearest in suffix order (Crochemore and
// Ilie). A stack finds both for every suffix.
std::vector<std::size_t> lz77_factor_lengths(TextView text) {
  const auto none = static_cast<std::uint32_t>(text.size());
  std::vector<std::uint32_t> before(text.size(), none);
  std::vector<std::uint32_t> after(text.size(), none);
  std::vector<std::uint32_t> rising;
  for (const std::uint32_t start : suffix_array(text)) {
    for (; !rising.empty() && rising.back() > start; rising.pop_back())
      after[rising.back()] = start;
    if (!rising.empty()) before[start] = rising.back();
    rising.push_back(start);
  }
  std::vector<std::size_t> lengths;
  for (std::size_t start = 0; start < text.size(); start += lengths.back()) {
    const TextView rest = text.subspan(start);
    const auto match = [&](std::uint32_t source) {
      return static_cast<std::size_t>(std::ranges::mismatch(rest, text.subspan(source)).in1 -
                                      rest.begin());
    };
    lengths.push_back(std::max({match(before[start]), match(after[start]), std::size_t{1}}));
  }
  return lengths;
}

std::size_t lz77_factor_count(TextView text) { return lz77_factor_lengths(text).size(); }

std::size_t bwt_runs(TextView text) {
  const auto symbol_before = [&](std::size_t start) -> std::int64_t {
    return start == 0 ? -1 : std::int64_t{text[start - 1]};
  };
  std::size_t runs = 1;
  std::int64_t last = symbol_before(text.size());  // The end marker alone is the first suffix.
  for (const std::uint32_t start : suffix_array(text)) {
    if (symbol_before(start) != last) ++runs;
    last = symbol_before(start);
  }
  return runs;
}

// Of the n − k + 1 substrings of length k, one is a copy for each LCP entry of k or more.
double substring_complexity(TextView text) {
  const std::size_t n = text.size();
  std::vector<std::uint32_t> entries_of_length(n + 1);
  for (const std::uint32_t common : lcp_array(text, suffix_array(text)))
    ++entries_of_length[common];
  double greatest = 0;
  std::size_t copies = 0;
  for (std::size_t k = n; k > 0; --k) {
    copies += entries_of_length[k];
    greatest = std::max(greatest, static_cast<double>(n - k + 1 - copies) / static_cast<double>(k));
  }
  return greatest;
}

}  // namespace mrrepair::oracle
