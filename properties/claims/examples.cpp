// The paper's worked examples.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "catalogue.hpp"
#include "mrrepair/detail/names.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

struct Example {
  std::string_view text;
  bool with_terminals;  // The figures count the terminal rules, and Section 3.2 does not.
  std::array<std::vector<std::size_t>, 3> sizes;  // Of all runs: RePair, Naïve, MR-RePair.
  std::string_view repair_runs;  // If the paper lists them, their number and that of the MR-orders.
  std::size_t mr_orders = 0;
};

const std::vector<Example>& all_examples() {
  static const std::vector<Example> all{
      {"abracadabra", true, {{{16}, {14}, {15}}}},
      {"abcdeabccde", false, {{{11}, {10}, {10}}}, "12", 2},
      {"bcxdabcyabzdabvbcuda", false, {{{18, 19}, {18, 19}, {18, 19}}}},
      {"abcdabcdabcdabcdabcdabcdabcda", true, {{{18}, {19}, {16}}}},
  };
  return all;
}

Outcome has_the_stated_sizes(const Text& text, const Context& context) {
  const auto example = std::ranges::find_if(
      all_examples(), [&](const Example& e) { return isomorphic(to_text(e.text), text); });
  if (example == all_examples().end()) return Outcome::vacuous("not an example of the paper");
  const auto size_of = example->with_terminals ? full_size : size_without_terminals;
  for (const Algorithm algorithm : all_values<Algorithm>()) {
    Budget budget(context.state_budget);
    Explorer explorer({.algorithm = algorithm, .trim = Trim::either}, budget);
    std::set<std::size_t> sizes{size_of(context.engine(text, {.algorithm = algorithm}, nullptr))};
    std::set<std::vector<std::size_t>> cuts;
    for (const Grammar& run : explorer.runs(text)) {
      sizes.insert(size_of(run));
      cuts.insert(piece_lengths(run));
    }
    const std::vector<std::size_t>& stated = example->sizes[static_cast<std::size_t>(algorithm)];
    if (!std::ranges::equal(sizes, stated)) {
      return Outcome::fail("{} reaches the sizes {}, not {}", name(algorithm),
                           fmt::join(sizes, ", "), fmt::join(stated, ", "));
    }
    if (algorithm != Algorithm::repair || example->repair_runs.empty()) continue;
    if (const std::string count = explorer.run_count(text);
        count != example->repair_runs || cuts.size() != example->mr_orders) {
      return Outcome::fail("RePair has {} runs in {} MR-orders", count, cuts.size());
    }
  }
  return Outcome::pass("every run");
}

std::vector<Text> example_texts() {
  std::vector<Text> all;
  for (const Example& example : all_examples()) all.push_back(to_text(example.text));
  return all;
}

}  // namespace

Claim examples() {
  return {.id = "examples",
          .statement =
              "The paper's four worked examples have the sizes that it states, and abcdeabccde has "
              "12 RePair runs in two MR-orders.",
          .check = has_the_stated_sizes,
          .about_all_texts = false,
          .family = example_texts,
          .source = "The examples",
          .family_scope = "with every run from left to right, as in the paper's figures"};
}

}  // namespace mrrepair::detail
