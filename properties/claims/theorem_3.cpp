// Theorem 3: on B L^(f−1) R^(f−1), taking xy first or last changes RePair's size by f + 2.
#include <cmath>

#include "catalogue.hpp"
#include "mrrepair/generators.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

struct Sizes {
  std::size_t xy_first;
  std::size_t xy_last;
};

/// The f for which the text is the theorem's, up to renaming, or 0.
std::size_t parameter_of(const Text& text) {
  const auto f = static_cast<std::size_t>(
      std::lround((std::sqrt(6.0 * static_cast<double>(text.size()) + 1) + 1) / 6));
  return f >= 2 && isomorphic(text, generators::theorem_3_text(f)) ? f : 0;
}

Outcome has_sizes(const Text& text, std::size_t f, const Sizes& stated, const Context& context) {
  const Pair xy{text[1], text[2]};
  const Grammar first =
      run_preferring(text, Algorithm::repair, context, [&](Pair pair) { return pair == xy; });
  const Grammar last =
      run_preferring(text, Algorithm::repair, context, [&](Pair pair) { return pair != xy; });
  const Sizes found{size_without_terminals(first), size_without_terminals(last)};
  if (found.xy_first == stated.xy_first && found.xy_last == stated.xy_last) return Outcome::pass();
  return Outcome::fail("for f = {}, the two orders give sizes {} and {}, not {} and {}", f,
                       found.xy_first, found.xy_last, stated.xy_first, stated.xy_last)
      .showing("RePair, xy first", first)
      .showing("RePair, xy last", last);
}

Outcome has_the_corrected_sizes(const Text& text, const Context& context) {
  const std::size_t f = parameter_of(text);
  if (f < 3) return Outcome::vacuous("not the theorem's text for any f ≥ 3");
  const Sizes stated{4 * f * f + 3 * f + 2, 4 * f * f + 2 * f};
  const std::size_t root = 6 * (stated.xy_first - stated.xy_last) - 13;
  if (root * root != 6 * text.size() + 1)
    return Outcome::fail("for f = {}, the gap is not (√(6n+1) + 13)/6", f);
  return has_sizes(text, f, stated, context);
}

Outcome theorem_3_as_worded(const Text& text, const Context& context) {
  const std::size_t f = parameter_of(text);
  if (f < 2) return Outcome::vacuous("not the theorem's text for any f ≥ 2");
  return has_sizes(text, f, {11 * f + 2, 10 * f}, context);
}

template <std::size_t FirstF>
std::vector<Text> theorem_3_texts() {
  std::vector<Text> all;
  for (std::size_t f = FirstF; f <= 60; ++f) all.push_back(generators::theorem_3_text(f));
  return all;
}

}  // namespace

Claim theorem_3() {
  return {.id = "theorem-3",
          .statement =
              "For f ≥ 3, the proof's text has n = 6f² − 2f and two RePair runs of sizes 4f² + 3f "
              "+ 2 and 4f² + 2f. So GSDRP ≥ (√(6n+1) + 13)/6 there, as the paper says.",
          .check = has_the_corrected_sizes,
          .about_all_texts = false,
          .family = theorem_3_texts<3>,
          .source = "Theorem 3",
          .family_scope = "for f = 3 to 60"};
}

Claim theorem_3_literal() {
  return {
      .id = "theorem-3-literal",
      .statement =
          "As worded: the two RePair runs of the proof have sizes 11f + 2 and 10f, for each f ≥ 2.",
      .expected = Verdict::refuted,
      .check = theorem_3_as_worded,
      .about_all_texts = false,
      .family = theorem_3_texts<2>,
      .remedy =
          "The proof counts L and R once instead of f − 1 times, and for f = 2 the other pairs "
          "no longer repeat once xy is gone. From f = 3 on, the sizes still differ by f + 2, so "
          "the paper's bound stands (theorem-3).",
      .source = "Theorem 3"};
}

}  // namespace mrrepair::detail
