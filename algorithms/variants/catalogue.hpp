// The variants. Each has a file of its own, and a line in catalogue.cpp.
#pragma once

#include "mrrepair/variants.hpp"

namespace mrrepair::detail {

Grammar inlined(const Text& text, Options options);
Grammar trim_on_overlap(const Text& text, Options options);
Grammar lz77_guided(const Text& text, Options options);

/// The lengths of the greedy LZ77 factors. Each is the longest prefix of the rest that also begins
/// earlier in the text, or else one symbol.
std::vector<std::size_t> lz77_factor_lengths(TextView text);

}  // namespace mrrepair::detail
