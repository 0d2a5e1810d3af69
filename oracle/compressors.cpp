// RePair, Naïve-MR-RePair and MR-RePair, step by step as the paper defines them.
#include <algorithm>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/oracle.hpp"
#include "mrrepair/random.hpp"

namespace mrrepair::oracle {
namespace {

/// The maximal repeat that holds the pair, and occurs just as often.
Occurrences repeat_around(TextView text, const Occurrences& pair) {
  Occurrences found;
  for_each_maximal_repeat(text, [&](const Repeat& repeat, std::span<const std::uint32_t> starts) {
    const TextView word = text.subspan(repeat.position, repeat.length);
    if (repeat.frequency == pair.starts.size() && !std::ranges::search(word, pair.word).empty()) {
      found = {{word.begin(), word.end()}, {starts.begin(), starts.end()}};
    }
  });
  std::ranges::sort(found.starts);
  return found;
}

/// MR-RePair's step 3.
Text word_to_replace(const Occurrences& repeat, const Options& options) {
  const Text& r = repeat.word;
  if (options.algorithm != Algorithm::mr_repair || r.size() <= 2 || r.front() != r.back()) return r;
  const auto overlap = [&](std::size_t start, std::size_t next) { return next < start + r.size(); };
  const bool overlaps = std::ranges::adjacent_find(repeat.starts, overlap) != repeat.starts.end();
  if (options.trim_if && !options.trim_if(r, overlaps)) return r;
  return options.trim != Trim::last ? Text(r.begin() + 1, r.end()) : Text(r.begin(), r.end() - 1);
}

const Occurrences& break_tie(const std::vector<Occurrences>& tied, const Options& options) {
  if (options.choose) {
    std::vector<Pair> pairs;
    for (const Occurrences& pair : tied) pairs.push_back({pair.word[0], pair.word[1]});
    const std::size_t chosen = options.choose(pairs);
    if (chosen >= tied.size())
      detail::fail("Options::choose returned {} for {} pairs", chosen, tied.size());
    return tied[chosen];
  }
  const auto first_start = [](const Occurrences& pair) { return pair.starts.front(); };
  const auto last_start = [](const Occurrences& pair) { return pair.starts.back(); };
  const auto hash = [&](const Occurrences& pair) {
    return Random(options.seed, (std::uint64_t{pair.word[0]} << 32) + pair.word[1]).next();
  };
  switch (options.ties) {
    case Ties::newest:
      return tied.back();
    case Ties::leftmost:
      return *std::ranges::min_element(tied, {}, first_start);
    case Ties::rightmost:
      return *std::ranges::max_element(tied, {}, last_start);
    case Ties::random:
      return *std::ranges::min_element(tied, {}, hash);
    case Ties::oldest:
      break;
  }
  return tied.front();
}

Step step_for(TextView text, const Occurrences& pair, std::size_t frequency,
              const Options& options) {
  if (options.algorithm == Algorithm::repair) return {pair.word, frequency};
  return {word_to_replace(repeat_around(text, pair), options), frequency};
}

}  // namespace

std::vector<Step> legal_steps(TextView text, const Options& options) {
  std::vector<Step> steps;
  if (options.algorithm != Algorithm::repair && options.counting == Counting::overlapping) {
    for (const Occurrences& repeat : most_frequent_repeats(text)) {
      steps.push_back({word_to_replace(repeat, options), repeat.starts.size()});
    }
    return steps;
  }
  const TopPairs top = most_frequent_pairs(text, options.counting);
  for (const Occurrences& pair : top.pairs) {
    Step step = step_for(text, pair, top.frequency, options);
    if (std::ranges::count(steps, step.word, &Step::word) == 0) steps.push_back(std::move(step));
  }
  return steps;
}

std::optional<Step> next_step(TextView text, const Options& options) {
  const TopPairs top = most_frequent_pairs(text, options.counting);
  if (top.pairs.empty()) return std::nullopt;
  return step_for(text, break_tie(top.pairs, options), top.frequency, options);
}

Text replace(TextView text, TextView word, Symbol variable) {
  if (word.empty()) detail::fail("the word to replace is empty");
  Text result;
  result.reserve(text.size());
  while (!text.empty()) {
    const bool found = text.size() >= word.size() && text[0] == word[0] &&
                       std::ranges::equal(text.first(word.size()), word);
    result.push_back(found ? variable : text[0]);
    text = text.subspan(found ? word.size() : 1);
  }
  return result;
}

Grammar after_step(Grammar run, TextView word) {
  run.start = replace(run.start, word, run.variable(run.rules.size()));
  run.rules.emplace_back(word.begin(), word.end());
  return run;
}

Grammar start_run(TextView text) {
  return {.first_variable = first_variable_for(text), .start = {text.begin(), text.end()}};
}

Grammar build_grammar(TextView text, const Options& options) {
  Grammar run = start_run(text);
  while (const auto step = next_step(run.start, options))
    run = after_step(std::move(run), step->word);
  return run;
}

}  // namespace mrrepair::oracle
