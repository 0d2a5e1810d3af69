// Section 5 says of fib41 that MR-RePair makes only rules of length 2, and as many as RePair.
// This is that statement for the Fibonacci words in general.
#include <utility>

#include "catalogue.hpp"
#include "mrrepair/generators.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

bool is_fibonacci_word(const Text& text) {
  std::size_t k = 1;
  for (std::size_t length = 1, previous = 1; length < text.size(); ++k)
    length += std::exchange(previous, length);
  return isomorphic(text, to_text(generators::fibonacci_word(k)));
}

/// The engine's runs for both trim sides and, on a short word, every run.
std::vector<Grammar> runs_of(const Text& text, Algorithm algorithm, const Context& context) {
  Budget budget(context.state_budget);
  std::vector<Grammar> runs;
  if (text.size() <= longest_explored)
    runs = Explorer(widest_reading(algorithm), budget).runs(text);
  for (const Trim trim : {Trim::first, Trim::last})
    runs.push_back(context.engine(text, {.algorithm = algorithm, .trim = trim}, nullptr));
  return runs;
}

Outcome makes_the_same_pairs(const Text& text, const Context& context) {
  if (!is_fibonacci_word(text)) return Outcome::vacuous("not a Fibonacci word");
  const std::vector<Grammar> repair = runs_of(text, Algorithm::repair, context);
  const std::size_t count = repair.front().rules.size();
  for (const auto& runs : {repair, runs_of(text, Algorithm::mr_repair, context)}) {
    for (const Grammar& run : runs) {
      if (run.rules.size() == count && rules_length(run) == 2 * count) continue;
      return Outcome::fail(
                 "a RePair run makes {} rules, and another run makes {} of total length {}", count,
                 run.rules.size(), rules_length(run))
          .showing("RePair", repair.front())
          .showing("The other run", run);
    }
  }
  return text.size() <= longest_explored ? Outcome::pass("every run")
                                         : passed_on("the engine's runs");
}

std::vector<Text> words() {
  std::vector<Text> all;
  for (std::size_t k = 1; k <= 32; ++k) all.push_back(to_text(generators::fibonacci_word(k)));
  return all;
}

}  // namespace

Claim fibonacci() {
  return {.id = "fibonacci",
          .statement =
              "On a Fibonacci word, MR-RePair makes only rules of length 2, and as many as RePair. "
              "The paper says so of fib41.",
          .check = makes_the_same_pairs,
          .about_all_texts = false,
          .family = words,
          .source = "Section 5",
          .reading = Reading::widest,
          .family_scope = "from F(1) to F(32)"};
}

}  // namespace mrrepair::detail
