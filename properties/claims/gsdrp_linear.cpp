// Beyond the paper: k copies of aaababbb over disjoint alphabets have GSDRP 2k.
#include "catalogue.hpp"
#include "mrrepair/generators.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

constexpr std::string_view gadget = "aaababbb";

Outcome gap_is_two_per_copy(const Text& text, const Context& context) {
  const std::size_t k = text.size() / gadget.size();
  if (k == 0 || !isomorphic(text, generators::disjoint_copies(to_text(gadget), k)))
    return Outcome::vacuous("not copies of aaababbb");
  const Grammar large = run_preferring(text, Algorithm::repair, context,
                                       [](Pair pair) { return pair.left == pair.right; });
  const Grammar small = run_preferring(text, Algorithm::repair, context,
                                       [](Pair pair) { return pair.left != pair.right; });
  if (size_without_terminals(large) != size_without_terminals(small) + 2 * k) {
    return Outcome::fail("for {} copies, the two runs do not differ by {}", k, 2 * k)
        .showing("Squares last", small)
        .showing("Squares first", large);
  }
  Budget budget(context.state_budget);
  const auto sizes = Explorer(widest_reading(Algorithm::repair), budget).sizes(text).all;
  if (sizes.back() - sizes.front() == 2 * k) return Outcome::pass("every run");
  return Outcome::fail("{} copies have GSDRP {}", k, sizes.back() - sizes.front());
}

std::vector<Text> copies_of_the_block() {
  std::vector<Text> all;
  for (std::size_t k = 1; k <= 64; ++k)
    all.push_back(generators::disjoint_copies(to_text(gadget), k));
  return all;
}

}  // namespace

Claim gsdrp_linear() {
  return {.id = "gsdrp-linear",
          .statement =
              "Not in the paper: k copies of aaababbb over disjoint alphabets have GSDRP 2k. So "
              "GSDRP reaches 2⌊n/8⌋, far above the paper's bound.",
          .check = gap_is_two_per_copy,
          .about_all_texts = false,
          .family = copies_of_the_block,
          .source = "Theorem 3",
          .reading = Reading::widest,
          .family_scope = "for k = 1 to 64"};
}

}  // namespace mrrepair::detail
