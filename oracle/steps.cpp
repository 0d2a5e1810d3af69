// The steps of RePair, Naïve-MR-RePair and MR-RePair, as the paper defines them.
#include "mrrepair/detail/steps.hpp"

#include <algorithm>

namespace mrrepair {
namespace {

using oracle::Occurrences;
using oracle::Positions;

/// Calls `visit` with each largest set of occurrences that do not overlap, the leftmost first.
///
/// The k-th occurrence of such a set lies between the k-th from the left and the k-th from the
/// right, as greedy choices from either end find them. Within these limits, the sets are counted
/// through like the digits of a number.
template <class Visit>
void for_each_placement(const Occurrences& word, Placement placement, Visit visit) {
  const Positions& all = word.starts;
  const std::size_t length = word.word.size();
  Positions chosen;
  const auto fill_from = [&](std::size_t free) {
    for (auto next = std::ranges::lower_bound(all, free); next != all.end();
         next = std::lower_bound(next, all.end(), *next + length)) {
      chosen.push_back(*next);
    }
  };
  fill_from(0);
  visit(chosen);
  if (placement == Placement::left_to_right || chosen.size() == all.size()) return;

  Positions latest;
  for (std::size_t i = all.size(); i-- > 0;) {
    if (latest.empty() || all[i] + length <= latest.back()) latest.push_back(all[i]);
  }
  std::ranges::reverse(latest);
  while (chosen != latest) {
    while (chosen.back() == latest[chosen.size() - 1]) chosen.pop_back();
    const std::size_t moved = chosen.back();
    chosen.pop_back();
    fill_from(moved + 1);
    visit(chosen);
  }
}

bool holds_pair(TextView word, const Occurrences& pair) {
  return !std::ranges::search(word, pair.word).empty();
}

bool is_around(const Occurrences& repeat, const Occurrences& pair) {
  return repeat.starts.size() == pair.starts.size() && holds_pair(repeat.word, pair);
}

}  // namespace

Occurrences detail::repeat_around(TextView text, const Occurrences& pair,
                                  const std::vector<Occurrences>& known) {
  for (const Occurrences& repeat : known) {
    if (is_around(repeat, pair)) return repeat;
  }
  Occurrences found;
  oracle::for_each_maximal_repeat(text, [&](const oracle::Repeat& repeat, auto starts) {
    const TextView word = text.subspan(repeat.position, repeat.length);
    if (repeat.frequency == pair.starts.size() && holds_pair(word, pair))
      found = {{word.begin(), word.end()}, {starts.begin(), starts.end()}};
  });
  std::ranges::sort(found.starts);
  return found;
}

std::vector<Occurrences> detail::trims_of(Occurrences repeat, const Options& options) {
  const Text& r = repeat.word;
  bool trims = options.algorithm == Algorithm::mr_repair && r.size() > 2 && r.front() == r.back();
  if (trims && options.trim_if) {
    const auto overlap = [&](std::size_t start, std::size_t next) {
      return next < start + r.size();
    };
    trims = options.trim_if(
        r, std::ranges::adjacent_find(repeat.starts, overlap) != repeat.starts.end());
  }
  std::vector<Occurrences> words;
  if (trims && options.trim != Trim::last) {
    words.push_back({{r.begin() + 1, r.end()}, repeat.starts});
    for (std::uint32_t& start : words.back().starts) ++start;
  }
  if (trims && options.trim != Trim::first)
    words.push_back({{r.begin(), r.end() - 1}, repeat.starts});
  if (!trims) words.push_back(std::move(repeat));
  return words;
}

oracle::TopPairs detail::tied_words(TextView text, const Options& options) {
  if (options.algorithm == Algorithm::repair)
    return oracle::most_frequent_pairs(text, options.counting);
  if (options.counting == Counting::overlapping) {
    std::vector<Occurrences> repeats = oracle::most_frequent_repeats(text);
    return {repeats.empty() ? 0 : repeats[0].starts.size(), std::move(repeats)};
  }
  const oracle::TopPairs top = oracle::most_frequent_pairs(text, options.counting);
  oracle::TopPairs repeats{top.frequency};
  for (const Occurrences& pair : top.pairs) {
    if (std::ranges::none_of(repeats.pairs,
                             [&](const Occurrences& repeat) { return is_around(repeat, pair); }))
      repeats.pairs.push_back(repeat_around(text, pair));
  }
  return repeats;
}

void detail::for_each_legal_step(TextView text, const Options& options,
                                 const std::function<void(const oracle::Step&)>& visit) {
  oracle::TopPairs tied = tied_words(text, options);
  for (Occurrences& untrimmed : tied.pairs) {
    for (const Occurrences& word : trims_of(std::move(untrimmed), options)) {
      for_each_placement(word, options.placement, [&](const Positions& starts) {
        visit({word.word, tied.frequency, starts});
      });
    }
  }
}

std::vector<oracle::Step> oracle::legal_steps(TextView text, const Options& options) {
  std::vector<Step> steps;
  detail::for_each_legal_step(text, options, [&](Step step) {
    if (options.placement == Placement::left_to_right) {
      step.starts.clear();
      if (std::ranges::count(steps, step) > 0) return;  // Two repeats can trim to one word.
    }
    steps.push_back(std::move(step));
  });
  return steps;
}

}  // namespace mrrepair
