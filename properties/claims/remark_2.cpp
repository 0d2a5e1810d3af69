// Remark 2: inlining the rules used once turns RePair's grammar into MR-RePair's.
#include <algorithm>

#include "catalogue.hpp"
#include "mrrepair/variants.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome inlining_makes_them_equal(const Grammar& run, const std::vector<Grammar>& shadows) {
  const Grammar inlined = renumbered(inline_single_uses(run));
  for (const Grammar& shadow : shadows) {
    if (renumbered(inline_single_uses(shadow)) != inlined) {
      return Outcome::fail("the two runs differ after inlining")
          .showing("MR-RePair", run)
          .showing("Its shadow", shadow);
    }
  }
  return Outcome::pass();
}

Outcome literal(const Text& text, const Context& context) {
  std::size_t budget = context.state_budget;
  const auto repair = every_run(text, Algorithm::repair, budget);
  const auto mr_repair = every_run(text, Algorithm::mr_repair, budget);
  if (!repair || !mr_repair) return too_many_runs();
  if (repair->front().rules.empty()) return Outcome::vacuous("nothing repeats");
  for (const Grammar& run : *repair) {
    const Grammar inlined = inline_single_uses(run);
    if (std::ranges::count(*mr_repair, renumbered(inlined), renumbered) > 0) continue;
    const Grammar smallest = std::ranges::min(*mr_repair, {}, size_without_terminals);
    return Outcome::fail(
               "inlining RePair's grammar gives {}, of size {}. No MR-RePair run gives that "
               "grammar; the smallest has size {}",
               show(inlined), size_without_terminals(inlined), size_without_terminals(smallest))
        .showing("RePair, inlined", inlined)
        .showing("MR-RePair", smallest);
  }
  return Outcome::pass();
}

}  // namespace

Claim remark_2() {
  return {.id = "remark-2",
          .statement = "inlined, a run equals its shadow",
          .check =
              [](const Text& text, const Context& context) {
                return for_all_shadowed_runs(text, context, inlining_makes_them_equal);
              },
          .random_length = 16};
}

Claim remark_2_literal() {
  return {.id = "remark-2-literal",
          .statement = "inlined RePair is an MR-RePair run",
          .expected = Verdict::refuted,
          .check = literal,
          .random_length = 14,
          .remedy =
              "MR-RePair keeps some rules that are used once: after a trim, as in the paper's own "
              "abracadabra, and in runs of one symbol. "
              "remark-2 holds: the two grammars agree once both are inlined."};
}

}  // namespace mrrepair::detail
