// A rule is paid for once and used many times. Prices spread that cost over the uses, so that
// shortest paths can choose the words.
#pragma once

#include "lattice.hpp"
#include "mrrepair/random.hpp"

namespace mrrepair::detail::reparsing {

/// How often a negotiation passes over the lattice.
inline constexpr int sweeps = 6;

/// One symbol, and a surcharge that falls with the number of uses.
Prices prices_by_uses(const Dictionary& dictionary, Random& random);

/// Decides which words are worth their rules. Those cost about one symbol, and the others several.
/// It begins at the prices `first`. Time O(edges).
Prices negotiate(const Lattice& lattice, const Prices& first, Random& random);

}  // namespace mrrepair::detail::reparsing
