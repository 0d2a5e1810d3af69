// Remark 2 of the paper: RePair, and then every rule that is used once is inlined. Its tie policy
// is `newest`, which finishes one repeat before it begins the next, as the remark needs.
#include "catalogue.hpp"
#include "inlining.hpp"
#include "mrrepair/engine.hpp"

namespace mrrepair {

Grammar inline_single_uses(const Grammar& original) {
  return detail::inline_rules(bottom_up(original), [](std::size_t, std::size_t) { return true; });
}

Grammar detail::inlined(const Text& text, Options options) {
  options.algorithm = Algorithm::repair;
  return inline_single_uses(build_grammar(text, options));
}

}  // namespace mrrepair
