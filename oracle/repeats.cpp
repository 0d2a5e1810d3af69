// A word that cannot be extended to the right is an LCP interval of the suffix array. It cannot be
// extended to the left either if the symbols before the interval's suffixes are not all alike.
#include <algorithm>
#include <tuple>

#include "mrrepair/detail/huge_pages.hpp"
#include "mrrepair/oracle.hpp"

namespace mrrepair::oracle {
namespace {

/// Entry i tells whether suffixes i − 1 and i follow different symbols. The text's start is unlike
/// any symbol.
std::vector<std::uint8_t> left_changes(TextView text, const Positions& suffixes) {
  auto changes = detail::large<std::vector<std::uint8_t>>(text.size());
  std::int64_t previous = -1;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::int64_t before = suffixes[i] == 0 ? -1 : std::int64_t{text[suffixes[i] - 1]};
    changes[i] = before != previous ? 1 : 0;
    previous = before;
  }
  return changes;
}

/// Walks the LCP intervals from the inner to the outer ones.
template <class Visit>
void visit_repeats(TextView text, const Positions& suffixes, Visit visit) {
  struct Interval {
    std::uint32_t length;
    std::uint32_t begin;
    std::uint32_t leftmost;
  };
  const Positions lcp = lcp_array(text, suffixes);
  const auto changes = left_changes(text, suffixes);
  std::vector<Interval> open;
  open.reserve(32);
  open.push_back({0, 0, 0});
  std::uint32_t last_change = 0;
  for (std::uint32_t end = 1; end <= text.size(); ++end) {
    if (changes[end - 1] != 0) last_change = end - 1;
    Interval next{end < text.size() ? lcp[end] : 0, end - 1, suffixes[end - 1]};
    while (open.back().length > next.length) {
      const Interval closed = open.back();
      open.pop_back();
      next.begin = closed.begin;
      next.leftmost = std::min(next.leftmost, closed.leftmost);
      if (closed.length >= 2 && last_change > closed.begin) {
        const std::uint32_t frequency = end - closed.begin;
        visit(Repeat{next.leftmost, closed.length, frequency},
              std::span(suffixes).subspan(closed.begin, frequency));
      }
    }
    if (open.back().length < next.length) open.push_back(next);
    open.back().leftmost = std::min(open.back().leftmost, next.leftmost);
  }
}

bool is_listed_before(const Repeat& a, const Repeat& b) {
  return std::tie(b.frequency, b.length, a.position) < std::tie(a.frequency, a.length, b.position);
}

}  // namespace

void for_each_maximal_repeat(
    TextView text,
    const std::function<void(const Repeat&, std::span<const std::uint32_t>)>& visit) {
  visit_repeats(text, suffix_array(text), visit);
}

std::vector<Repeat> maximal_repeats(TextView text, std::size_t top) {
  std::vector<Repeat> kept;  // A heap, with the repeat that would be listed last on top.
  visit_repeats(text, suffix_array(text), [&](const Repeat& repeat, auto /*occurrences*/) {
    if (kept.size() == top) {
      if (top == 0 || !is_listed_before(repeat, kept.front())) return;
      std::ranges::pop_heap(kept, is_listed_before);
      kept.pop_back();
    }
    kept.push_back(repeat);
    std::ranges::push_heap(kept, is_listed_before);
  });
  std::ranges::sort(kept, is_listed_before);
  return kept;
}

std::vector<Occurrences> most_frequent_repeats(TextView text) {
  const Positions suffixes = suffix_array(text);
  std::vector<std::pair<Repeat, std::span<const std::uint32_t>>> best;
  visit_repeats(text, suffixes, [&](const Repeat& repeat, std::span<const std::uint32_t> starts) {
    if (!best.empty() && repeat.frequency > best[0].first.frequency) best.clear();
    if (best.empty() || repeat.frequency == best[0].first.frequency)
      best.emplace_back(repeat, starts);
  });
  std::ranges::sort(best, {}, [](const auto& entry) { return entry.first; });

  std::vector<Occurrences> repeats;
  for (const auto& [repeat, starts] : best) {
    const TextView word = text.subspan(repeat.position, repeat.length);
    repeats.push_back({{word.begin(), word.end()}, {starts.begin(), starts.end()}});
    std::ranges::sort(repeats.back().starts);
  }
  return repeats;
}

}  // namespace mrrepair::oracle
