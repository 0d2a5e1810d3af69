// Beyond the paper: k copies of aaababbb over disjoint alphabets have GSDRP 2k.
#include "catalogue.hpp"
#include "mrrepair/generators.hpp"
#include "support/forced_runs.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

constexpr std::string_view gadget = "aaababbb";

/// Up to this many copies, every run is followed. Beyond, two runs show that the gap is reached.
constexpr std::size_t few_copies = 4;

Outcome gap_is_two_per_copy(const Text& text, const Context& context) {
  const std::size_t k = text.size() / gadget.size();
  if (k == 0 || !isomorphic(text, generators::disjoint_copies(to_text(gadget), k)))
    return Outcome::vacuous("not copies of aaababbb");
  const Grammar large =
      repair_preferring(text, context, [](Pair pair) { return pair.left == pair.right; });
  const Grammar small =
      repair_preferring(text, context, [](Pair pair) { return pair.left != pair.right; });
  if (size_without_terminals(large) != size_without_terminals(small) + 2 * k) {
    return Outcome::fail("for {} copies, the two runs do not differ by {}", k, 2 * k)
        .showing("Squares last", small)
        .showing("Squares first", large);
  }
  if (k > few_copies) return Outcome::pass("two runs that differ by 2k");
  const oracle::RunGraph runs(text, {.algorithm = Algorithm::repair}, context.state_budget);
  if (!runs.complete()) return too_many_runs();
  if (runs.greatest_difference() == 2 * k) return Outcome::pass("every run");
  return Outcome::fail("{} copies have GSDRP {}", k, runs.greatest_difference());
}

std::vector<Text> texts() {
  std::vector<Text> all;
  for (std::size_t k = 1; k <= 64; ++k)
    all.push_back(generators::disjoint_copies(to_text(gadget), k));
  return all;
}

}  // namespace

Claim gsdrp_linear() {
  return {.id = "gsdrp-linear",
          .statement = "GSDRP reaches 2⌊n/8⌋",
          .check = gap_is_two_per_copy,
          .about_all_texts = false,
          .family = texts};
}

}  // namespace mrrepair::detail
