// The oracle's smallest grammar as a compressor, which is exact or gives no grammar at all.
#include <fmt/core.h>

#include "catalogue.hpp"
#include "mrrepair/measures.hpp"
#include "mrrepair/orders.hpp"

namespace mrrepair {

Grammar detail::smallest(const Text& text, const Options& /*options*/) {
  oracle::Smallest found = oracle::smallest_grammar(text);
  if (found.exact()) return std::move(found.grammar);
  Grammar quick = compressor("inlined")(text);
  if (size_without_terminals(quick) == found.lower_bound) return quick;
  throw oracle::OverBudget(fmt::format(
      "the search for a smallest grammar is over its budget on this text of {} symbols; the "
      "smallest size is from {} to {}",
      text.size(), found.lower_bound,
      std::min(size_without_terminals(found.grammar), size_without_terminals(quick))));
}

}  // namespace mrrepair
