// Lemma 1 and Theorem 7: RePair and MR-RePair work in O(n) expected time and
// 5n + 4k² + 4k′ + ⌈√(n+1)⌉ − 1 words. The engine counts its operations and its bytes.
#include <algorithm>
#include <cmath>

#include "catalogue.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

/// One constant serves every length and every kind of text. Real texts take 8 to 17, and the worst
/// that we know, two copies of a random text over a large alphabet, about 38.
constexpr std::uint64_t operations_per_symbol = 60;
/// What a run on the shortest texts needs anyway.
constexpr std::uint64_t fixed_operations = 256;
constexpr std::uint64_t fixed_words = 1024;

/// A constant bound alone would let n·log n pass. So the worst cost for each symbol may grow by
/// only this much from the shortest to the longest texts of the family, where n·log₂ n would
/// add 10.
constexpr double most_growth = 7;
constexpr std::size_t shortest_measured = 1000;
constexpr std::size_t longest_measured = 1'000'000;

/// A text of each kind, of about this length.
std::vector<Text> texts_of_length(std::size_t n) {
  std::vector<Text> texts;
  for (const generators::Family& family : generators::families())
    texts.push_back(to_text(family.text(n, 1)));
  const std::string half = generators::family("random").text(n / 2, 1);
  Text twice = to_text(half + half);  // The most pairs that repeat.
  texts.push_back(twice);
  for (Symbol& symbol : twice) symbol %= 32;
  texts.push_back(twice);
  texts.push_back(generators::theorem_3_text(
      static_cast<std::size_t>(std::sqrt(static_cast<double>(n) / 6)) + 1));
  texts.push_back(generators::theorem_4_text(n / 127, 6));
  return texts;
}

std::vector<Text> long_texts() {
  std::vector<Text> texts;
  for (std::size_t n = shortest_measured; n <= longest_measured; n *= 10)
    std::ranges::move(texts_of_length(n), std::back_inserter(texts));
  std::ranges::stable_sort(texts, {}, &Text::size);
  return texts;
}

double per_symbol(const Statistics& used, const Text& text) {
  return static_cast<double>(used.operations) / static_cast<double>(text.size());
}

/// Only a text of the family has short ones of its kind to be held against.
Outcome cost_does_not_grow(const Text& text, double cost, const Options& options,
                           const Context& context) {
  if (text.size() < 2 * shortest_measured || text.size() > 2 * longest_measured)
    return Outcome::pass();
  double worst = 0;
  for (const Text& short_text : texts_of_length(shortest_measured)) {
    Statistics used;
    context.engine(short_text, options, &used);
    worst = std::max(worst, per_symbol(used, short_text));
  }
  if (cost <= worst + most_growth || std::ranges::count(long_texts(), text) == 0)
    return Outcome::pass();
  return Outcome::fail(
      "the work grows faster than the text: {:.1f} operations for each symbol at n = {}, and at "
      "most {:.1f} at n = {}",
      cost, grouped(text.size()), worst, grouped(shortest_measured));
}

template <Algorithm Which>
Outcome cost_is_linear(const Text& text, const Context& context) {
  const Options options = reading_of(context, Which);
  Statistics used;
  const Grammar grammar = context.engine(text, options, &used);
  const std::uint64_t n = text.size();
  const std::uint64_t k = full_size(grammar) - size_without_terminals(grammar);
  const std::uint64_t variables = k + grammar.rules.size() + 1;
  const auto root = static_cast<std::uint64_t>(std::ceil(std::sqrt(static_cast<double>(n + 1))));

  const std::uint64_t most_operations = operations_per_symbol * n + fixed_operations;
  if (used.operations < n || used.operations > most_operations) {
    return Outcome::fail("{} operations on {} symbols; it must read them all, and may use {}",
                         used.operations, n, most_operations);
  }
  const std::uint64_t words = (used.peak_bytes + 3) / 4;
  const std::uint64_t most_words = 5 * n + 4 * k * k + 4 * variables + root - 1 + fixed_words;
  if (words > most_words)
    return Outcome::fail("{} words for n = {}, k = {}, k′ = {}; the bound is {}", words, n, k,
                         variables, most_words);
  if (grammar.rules.empty()) return nothing_repeats();
  if (Outcome growth = cost_does_not_grow(text, per_symbol(used, text), options, context);
      growth.failed())
    return growth;
  return Outcome::pass(fmt::format("{} operations, and {} words where {} are allowed",
                                   grouped(used.operations), grouped(words), grouped(most_words)));
}

template <Algorithm Which>
Claim linear_cost(const char* id, const char* source, std::string_view algorithm) {
  return {.id = id,
          .statement = fmt::format(
              "{} needs linear time and about 5n words. Measured on this engine: at most {}n + {} "
              "counted operations, and at most the paper's bound on space plus {} words.",
              algorithm, operations_per_symbol, fixed_operations, grouped(fixed_words)),
          .check = cost_is_linear<Which>,
          .random_length = 300,
          .family = long_texts,
          .follows_counting = true,
          .source = source,
          .family_scope = "from n = 10³ to 10⁶ on which the growth of the work is tested"};
}

}  // namespace

Claim lemma_1() { return linear_cost<Algorithm::repair>("lemma-1", "Lemma 1", "RePair"); }

Claim theorem_7() {
  return linear_cost<Algorithm::mr_repair>("theorem-7", "Theorem 7", "MR-RePair");
}

}  // namespace mrrepair::detail
