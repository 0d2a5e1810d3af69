// Remark 1: the size of RePair's grammar can depend on the order of equally frequent pairs.
#include "catalogue.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

Outcome sizes_differ(const Text& text, const Context& context) {
  const oracle::RunGraph runs = all_runs(text, Algorithm::repair, context);
  if (!runs.complete()) return too_many_runs();
  if (runs.state_count() == 1) return Outcome::vacuous("nothing repeats");
  if (runs.sizes().size() == 1) return Outcome::pass();
  return Outcome::fail("RePair's runs have sizes from {} to {}", runs.sizes().front(),
                       runs.sizes().back())
      .showing("RePair, a smallest run", runs.smallest())
      .showing("RePair, a largest run", runs.largest());
}

}  // namespace

Claim remark_1() {
  return {.id = "remark-1",
          .statement = "ties can change RePair's size",
          .expected = Verdict::witnessed,
          .check = sizes_differ,
          .random_length = 24,
          .follows_counting = true};
}

}  // namespace mrrepair::detail
