// One run by the definition: of the legal steps, the one that the tie policy picks.
#include <algorithm>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/steps.hpp"
#include "mrrepair/random.hpp"

namespace mrrepair::oracle {
namespace {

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

}  // namespace

std::optional<Step> next_step(TextView text, const Options& options) {
  return detail::step_among(text, most_frequent_pairs(text, options.counting), {}, options);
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

Grammar take_step(Grammar run, const Step& step) {
  if (step.starts.empty()) return after_step(std::move(run), step.word);
  Text next;
  for (std::size_t i = 0, placed = 0; i < run.start.size();) {
    const bool here = placed < step.starts.size() && step.starts[placed] == i;
    next.push_back(here ? run.variable(run.rules.size()) : run.start[i]);
    placed += here ? 1 : 0;
    i += here ? step.word.size() : 1;
  }
  run.start = std::move(next);
  run.rules.push_back(step.word);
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

namespace mrrepair::detail {

std::optional<oracle::Step> step_among(TextView text, const oracle::TopPairs& top,
                                       const std::vector<oracle::Occurrences>& known,
                                       const Options& options) {
  if (top.pairs.empty()) return std::nullopt;
  const oracle::Occurrences& pair = oracle::break_tie(top.pairs, options);
  if (options.algorithm == Algorithm::repair) return oracle::Step{pair.word, top.frequency};
  return oracle::Step{trims_of(repeat_around(text, pair, known), options)[0].word, top.frequency};
}

}  // namespace mrrepair::detail
