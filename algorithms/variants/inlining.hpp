// Putting rules in the place of their uses.
#pragma once

#include "mrrepair/grammar.hpp"

namespace mrrepair::detail {

/// Whether a rule that is used twice or more stays. `length` is that of its right-hand side, after
/// the inlining within it.
using KeepsRule = bool (*)(std::size_t uses, std::size_t length);

/// Drops unused rules, and inlines those that are used once or that `keeps` turns down. Each rule
/// must use only earlier ones, and their order is kept.
Grammar inline_rules(const Grammar& grammar, KeepsRule keeps);

}  // namespace mrrepair::detail
