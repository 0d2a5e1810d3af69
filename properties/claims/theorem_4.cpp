// Theorem 4: on (uw)^(2^(m+1)−1) u, Naïve-MR-RePair can be larger than RePair by Θ(log n).
#include <algorithm>
#include <bit>

#include "catalogue.hpp"
#include "mrrepair/generators.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome sizes_are_as_proved(const Text& text, const Context& context) {
  if (text.size() < 7) return Outcome::vacuous("not the theorem's text");
  const auto w =
      static_cast<std::size_t>(std::find(text.begin() + 1, text.end(), text[0]) - text.begin()) - 1;
  const std::size_t periods = text.size() / (w + 1);
  const std::size_t m = std::bit_width(periods) - 1;
  if (w == 0 || m == 0 || !isomorphic(text, generators::theorem_4_text(w, m)))
    return Outcome::vacuous("not the theorem's text");

  // The proof's RePair builds uw, and not one of its rotations. The leftmost pairs do that.
  const Grammar repair =
      legal_run(text, {.algorithm = Algorithm::repair, .ties = Ties::leftmost}, context);
  const Grammar naive = legal_run(text, {.algorithm = Algorithm::naive_mr_repair}, context);
  const std::size_t g_rp = size_without_terminals(repair);
  const std::size_t g_nmr = size_without_terminals(naive);
  if (g_rp == 3 * m + 2 * w + 2 && g_nmr == (w + 2) * (m + 1)) return Outcome::pass();
  return Outcome::fail(
             "for |w| = {} and m = {}, RePair gives {} and Naïve-MR-RePair {}, not {} and {}", w, m,
             g_rp, g_nmr, 3 * m + 2 * w + 2, (w + 2) * (m + 1))
      .showing("RePair", repair)
      .showing("Naïve-MR-RePair", naive);
}

std::vector<Text> theorem_4_texts() {
  std::vector<Text> all;
  for (std::size_t w = 1; w <= 12; ++w) {
    for (std::size_t m = 1; m <= 12; ++m) all.push_back(generators::theorem_4_text(w, m));
  }
  std::ranges::stable_sort(all, {}, &Text::size);
  return all;
}

}  // namespace

Claim theorem_4() {
  return {
      .id = "theorem-4",
      .statement =
          "On (uw)^(2^(m+1) − 1) u, RePair has a run of size 3m + 2|w| + 2, and Naïve-MR-RePair "
          "one of size (|w| + 2)(m + 1). So Naïve-MR-RePair can be larger by Θ(log n).",
      .check = sizes_are_as_proved,
      .about_all_texts = false,
      .family = theorem_4_texts,
      .source = "Theorem 4",
      .family_scope = "for m and |w| from 1 to 12"};
}

}  // namespace mrrepair::detail
