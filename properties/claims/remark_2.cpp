// Remark 2: inlining the rules used once turns RePair's grammar into MR-RePair's.
#include <algorithm>
#include <set>

#include "catalogue.hpp"
#include "mrrepair/variants.hpp"
#include "support/shadows.hpp"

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

Outcome remark_2_as_worded(const Text& text, const Context& context) {
  if (!has_repeated_pair(text)) return nothing_repeats();
  Budget budget(context.state_budget);
  const auto key = [&](const Grammar& grammar) {
    budget.spend(4 * text.size());
    Grammar plain = renumbered(grammar);
    plain.rules.push_back(plain.start);
    return plain.rules;
  };
  // Against the widest reading of MR-RePair, so that no convention is to blame for a miss.
  const auto mr_repair = Explorer(widest_reading(Algorithm::mr_repair), budget).runs(text);
  std::set<std::vector<Text>> possible;
  for (const Grammar& run : mr_repair) possible.insert(key(run));
  const Options repair{.algorithm = Algorithm::repair, .placement = context.options.placement};
  for (const Grammar& run : Explorer(repair, budget).runs(text)) {
    const Grammar inlined = inline_single_uses(run);
    if (possible.contains(key(inlined))) continue;
    const Grammar smallest = std::ranges::min(mr_repair, {}, size_without_terminals);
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
          .statement =
              "An MR-RePair run and its shadow give the same grammar, once the rules that are used "
              "once are inlined in both.",
          .check =
              [](const Text& text, const Context& context) {
                return for_all_shadowed_runs(text, context, inlining_makes_them_equal);
              },
          .random_length = 16,
          .source = "Remark 2",
          .reading = Reading::widest,
          .ignores_names = true};
}

Claim remark_2_literal() {
  return {
      .id = "remark-2-literal",
      .statement =
          "As worded: inlining the rules that are used once turns a RePair grammar into an "
          "MR-RePair grammar.",
      .expected = Verdict::refuted,
      .check = remark_2_as_worded,
      .random_length = 14,
      .remedy =
          "MR-RePair keeps some rules that are used once: after a trim, as in the paper's own "
          "abracadabra, and in runs of one symbol. The remark is true if those rules are inlined "
          "in both grammars (remark-2).",
      .source = "Remark 2",
      .reading = Reading::both_trims,
      .ignores_names = true};
}

}  // namespace mrrepair::detail
