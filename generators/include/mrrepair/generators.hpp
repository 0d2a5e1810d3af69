// Texts to check claims on. Each function gives the same texts on every machine.
#pragma once

#include <functional>

#include "mrrepair/random.hpp"
#include "mrrepair/text.hpp"

namespace mrrepair::generators {

/// The symbol that generated texts use for their k-th letter, from 0: a, b, c, and so on.
constexpr Symbol letter(std::size_t k) {
  return static_cast<Symbol>(k < 26 ? 'a' + k : k < 52 ? 'A' + k - 26 : 128 + k - 52);
}

/// Every text of one length, up to renaming, in alphabetical order. Each letter first occurs after
/// the one before it. The texts are numbered, so a search can split them and resume.
class AllTexts {
 public:
  /// `alphabet` is the most distinct symbols in a text, or 0 for no limit. Throws Error if there
  /// are 2⁶³ texts or more.
  explicit AllTexts(std::size_t length, std::size_t alphabet = 0);

  [[nodiscard]] std::uint64_t size() const { return completions_[0][0]; }

  /// Visits the texts numbered from `begin` up to, but not including, `end`, until `visit` says
  /// false.
  void for_each(std::uint64_t begin, std::uint64_t end,
                const std::function<bool(const Text&)>& visit) const;

  /// The same, but without the texts that begin with a prefix that `is_ruled_out`. Returns how many
  /// it left out.
  std::uint64_t for_each_except(std::uint64_t begin, std::uint64_t end,
                                const std::function<bool(TextView)>& is_ruled_out,
                                const std::function<bool(const Text&)>& visit) const;

  /// The number of texts, rounded, for any length.
  static double estimate(std::size_t length, std::size_t alphabet = 0);

 private:
  std::size_t length_;
  std::size_t alphabet_;
  /// [i][k]: ways to finish a text whose first i symbols use k letters.
  std::vector<std::vector<std::uint64_t>> completions_;
};

/// Random texts from RapidCheck, rich in repeats, ties, overlaps, runs and near-periods, over
/// letters, all byte values and large alphabets.
std::vector<Text> random_texts(std::size_t count, std::size_t max_length, std::uint64_t seed);

/// Random picks from the texts, each under a random one-to-one renaming of its symbols.
std::vector<Text> random_renamings(const std::vector<Text>& texts, std::size_t count,
                                   std::uint64_t seed);

/// A text on which `fails` is still true, as short and plain as at most `budget` calls of it can
/// make it. Requires fails(text).
Text shrink(const Text& text, const std::function<bool(const Text&)>& fails,
            std::size_t budget = 20000);

/// Changes the text a little. It keeps from 1 to `max_length` symbols, and takes new ones from the
/// first `alphabet` letters.
void mutate(Text& text, std::size_t max_length, std::size_t alphabet, Random& random);

/// The Fibonacci word F(k), where F(0) = b, F(1) = a and F(k) = F(k − 1) F(k − 2). F(41) is fib41.
std::string fibonacci_word(std::size_t k);

/// The text of Theorem 3: B L^(f−1) R^(f−1), with x = 'x' and y = 'y'. Requires f >= 2.
Text theorem_3_text(std::size_t f);

/// The text of Theorem 4: (uw)^(2^(m+1)−1) u, with distinct symbols in uw.
Text theorem_4_text(std::size_t w_length, std::size_t m);

/// For each triple (p, q, r) of numbers under k: A_p B_q C_r D_p and a new symbol; and all that
/// twice, which makes 10k³ symbols. From k = 4 on, a RePair run is over twice an MR-RePair run.
Text any_order_text(std::size_t k);

/// Copies of the text, each over an alphabet of its own.
Text disjoint_copies(TextView text, std::size_t copies);

/// Six equal lines, each after a new symbol. A line is m copies of (abbbaaab)² over disjoint
/// alphabets, where m is the most that fit: 96m + 6 symbols. New symbols in front fill the length.
Text woven_text(std::size_t length);

/// A named family of long texts of bytes.
struct Family {
  std::string name;
  std::string description;
  std::function<std::string(std::size_t length, std::uint64_t seed)> text;
};

const std::vector<Family>& families();

/// Throws Error, listing the names, if there is no such family.
const Family& family(std::string_view name);

}  // namespace mrrepair::generators
