// The paper's worked examples.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "catalogue.hpp"
#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/names.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

struct Example {
  std::string_view text;
  bool with_terminals;  // The figures count the terminal rules, and Section 3.2 does not.
  std::array<std::vector<std::size_t>, 3> sizes;  // Of all runs: RePair, Naïve, MR-RePair.
  std::vector<std::size_t> repair_runs_by_parse;  // If the paper lists them.
};

const std::vector<Example>& all_examples() {
  static const std::vector<Example> all{
      {"abracadabra", true, {{{16}, {14}, {15}}}},
      {"abcdeabccde", false, {{{11}, {10}, {10}}}, {6, 6}},
      {"bcxdabcyabzdabvbcuda", false, {{{18, 19}, {18, 19}, {18, 19}}}},
      {"abcdabcdabcdabcdabcdabcdabcda", true, {{{18}, {19}, {16}}}},
  };
  return all;
}

std::vector<std::size_t> runs_by_parse(const std::vector<Grammar>& runs) {
  std::multiset<std::vector<std::size_t>> parses;  // The lengths of the start rule's pieces.
  for (const Grammar& run : runs) {
    const std::vector<std::size_t> lengths = expanded_lengths(run);
    std::vector<std::size_t> parse;
    for (const Symbol symbol : run.start)
      parse.push_back(run.is_variable(symbol) ? lengths[symbol - run.first_variable] : 1);
    parses.insert(parse);
  }
  std::vector<std::size_t> counts;
  for (auto parse = parses.begin(); parse != parses.end(); parse = parses.upper_bound(*parse))
    counts.push_back(parses.count(*parse));
  return counts;
}

Outcome has_the_stated_sizes(const Text& text, const Context& context) {
  const auto example = std::ranges::find_if(
      all_examples(), [&](const Example& e) { return isomorphic(to_text(e.text), text); });
  if (example == all_examples().end()) return Outcome::vacuous("not an example of the paper");
  const auto size_of = example->with_terminals ? full_size : size_without_terminals;
  for (const Algorithm algorithm : all_values<Algorithm>()) {
    std::size_t budget = context.state_budget;
    const auto runs = every_run(text, algorithm, budget);
    if (!runs) return too_many_runs();
    std::set<std::size_t> sizes{size_of(context.engine(text, {.algorithm = algorithm}, nullptr))};
    for (const Grammar& run : *runs) sizes.insert(size_of(run));
    const std::vector<std::size_t>& stated = example->sizes[static_cast<std::size_t>(algorithm)];
    if (!std::ranges::equal(sizes, stated)) {
      return Outcome::fail("{} reaches the sizes {}, not {}", name(algorithm),
                           fmt::join(sizes, ", "), fmt::join(stated, ", "));
    }
    if (algorithm == Algorithm::repair && !example->repair_runs_by_parse.empty() &&
        runs_by_parse(*runs) != example->repair_runs_by_parse) {
      return Outcome::fail("RePair's runs by parse number {}",
                           fmt::join(runs_by_parse(*runs), ", "));
    }
  }
  return Outcome::pass("every run");
}

std::vector<Text> texts() {
  std::vector<Text> all;
  for (const Example& example : all_examples()) all.push_back(to_text(example.text));
  return all;
}

}  // namespace

Claim examples() {
  return {.id = "examples",
          .statement = "the worked examples' sizes",
          .check = has_the_stated_sizes,
          .about_all_texts = false,
          .family = texts};
}

}  // namespace mrrepair::detail
