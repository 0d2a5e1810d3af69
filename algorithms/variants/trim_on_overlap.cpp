// MR-RePair trims so that it can replace every occurrence. Where no two occurrences overlap, the
// trim only costs a rule, so this variant leaves it out.
#include "catalogue.hpp"
#include "mrrepair/engine.hpp"

namespace mrrepair {

Grammar detail::trim_on_overlap(const Text& text, Options options) {
  options.algorithm = Algorithm::mr_repair;
  options.trim_if = [](TextView /*repeat*/, bool overlaps_itself) { return overlaps_itself; };
  return build_grammar(text, options);
}

}  // namespace mrrepair
