// Beyond the paper: Theorem 6 sets one MR-RePair run against one RePair run. Can MR-RePair always
// keep up, if it chooses well? It cannot.
#include "catalogue.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome mr_repair_keeps_up(const Text& text, const Context& context) {
  if (!has_repeated_pair(text)) return nothing_repeats();
  Budget budget(context.state_budget);
  const auto smallest = [&](Algorithm algorithm) {
    return Explorer(widest_reading(algorithm), budget).sizes(text).smallest;
  };
  const Grammar repair = smallest(Algorithm::repair);
  const Grammar mr_repair = smallest(Algorithm::mr_repair);
  const std::size_t g_rp = size_without_terminals(repair);
  const std::size_t g_mr = size_without_terminals(mr_repair);
  if (g_mr <= g_rp) return Outcome::pass("every run");
  return Outcome::fail("RePair can give g_rp = {}, and no MR-RePair run is under {}", g_rp, g_mr)
      .showing("RePair", repair)
      .showing("MR-RePair", mr_repair);
}

}  // namespace

Claim best_run() {
  return {.id = "best-run",
          .statement =
              "Not in the paper: some MR-RePair run, with any placement and either trim, is as "
              "small as the smallest RePair run.",
          .expected = Verdict::refuted,
          .check = mr_repair_keeps_up,
          .random_length = 20,
          .family = [] { return std::vector<Text>{to_text("axbbyabyabyaxbaxbaxbya")}; },
          .remedy =
              "If top repeats overlap each other in a circle, RePair can let each take a symbol "
              "from the next. MR-RePair must replace one of them whole, so no run of it is in step "
              "with that one.",
          .source = "Theorem 6",
          .reading = Reading::widest,
          .ignores_names = true};
}

}  // namespace mrrepair::detail
