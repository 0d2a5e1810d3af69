// Remark 1: the size of RePair's grammar can depend on the order of equally frequent pairs.
#include "catalogue.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome sizes_differ(const Text& text, const Context& context) {
  Budget budget(context.state_budget);
  const RunSizes sizes = Explorer(reading_of(context, Algorithm::repair), budget).sizes(text);
  if (sizes.smallest.rules.empty()) return nothing_repeats();
  if (sizes.all.size() == 1) return Outcome::pass("every run");
  return Outcome::fail("RePair's runs have sizes from {} to {}", sizes.all.front(),
                       sizes.all.back())
      .showing("RePair, a smallest run", sizes.smallest)
      .showing("RePair, a largest run", sizes.largest);
}

}  // namespace

Claim remark_1() {
  return {.id = "remark-1",
          .statement =
              "On some text, RePair's size depends on which of the most frequent pairs it takes.",
          .expected = Verdict::witnessed,
          .check = sizes_differ,
          .random_length = 24,
          .follows_counting = true,
          .source = "Remark 1",
          .reading = Reading::as_asked,
          .ignores_names = true};
}

}  // namespace mrrepair::detail
