// Lemma 1 and Theorem 7: RePair and MR-RePair work in O(n) expected time and
// 5n + 4k² + 4k′ + ⌈√(n+1)⌉ − 1 words. The engine counts its operations and its bytes.
#include <algorithm>
#include <cmath>

#include "catalogue.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"

namespace mrrepair::detail {
namespace {

/// One constant serves every length and every kind of text. Real texts take 8 to 13, and the worst
/// that we know, two copies of a random text, about 26.
constexpr std::uint64_t operations_per_symbol = 60;
/// What a run on the shortest texts needs anyway.
constexpr std::uint64_t fixed_operations = 256;
constexpr std::uint64_t fixed_words = 1024;

template <Algorithm Which>
Outcome check(const Text& text, const Context& context) {
  Statistics used;
  const Grammar grammar =
      context.engine(text, {Which, context.options.counting, context.options.trim}, &used);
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
  if (grammar.rules.empty()) return Outcome::vacuous("nothing repeats");
  return Outcome::pass(fmt::format("{} operations, {} words of {}", grouped(used.operations),
                                   grouped(words), grouped(most_words)));
}

/// Every family, at lengths from 10³ to 10⁶.
std::vector<Text> long_texts() {
  std::vector<Text> texts;
  for (std::size_t n = 1000; n <= 1'000'000; n *= 10) {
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
  }
  std::ranges::stable_sort(texts, {}, &Text::size);
  return texts;
}

}  // namespace

Claim lemma_1() {
  return {.id = "lemma-1",
          .statement = "RePair: O(n) work, about 5n words",
          .check = check<Algorithm::repair>,
          .random_length = 300,
          .family = long_texts,
          .follows_counting = true};
}

Claim theorem_7() {
  return {.id = "theorem-7",
          .statement = "MR-RePair: O(n) work, about 5n words",
          .check = check<Algorithm::mr_repair>,
          .random_length = 300,
          .family = long_texts,
          .follows_counting = true};
}

}  // namespace mrrepair::detail
