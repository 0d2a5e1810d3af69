// Theorem 6: in different MR-orders, MR-RePair can be larger than RePair.
#include "catalogue.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome is_never_larger(const Text& text, const Context& context) {
  Budget budget(context.state_budget);
  const RunSizes g_rp = Explorer(reading_of(context, Algorithm::repair), budget).sizes(text);
  if (g_rp.smallest.rules.empty()) return nothing_repeats();
  const RunSizes g_mr = Explorer(reading_of(context, Algorithm::mr_repair), budget).sizes(text);
  if (g_mr.all.back() <= g_rp.all.front()) return Outcome::pass("every run");
  return Outcome::fail("MR-RePair can give g_mr = {}, and RePair can give g_rp = {}",
                       g_mr.all.back(), g_rp.all.front())
      .showing("MR-RePair", g_mr.largest)
      .showing("RePair", g_rp.smallest);
}

}  // namespace

Claim theorem_6() {
  return {.id = "theorem-6",
          .statement = "On some text, an MR-RePair run is larger than a RePair run.",
          .expected = Verdict::witnessed,
          .check = is_never_larger,
          .random_length = 24,
          .follows_counting = true,
          .source = "Theorem 6",
          .reading = Reading::as_asked,
          .ignores_names = true};
}

}  // namespace mrrepair::detail
