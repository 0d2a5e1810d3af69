// The variants. Each has a file of its own, and a line in catalogue.cpp.
#pragma once

#include "mrrepair/variants.hpp"

namespace mrrepair::detail {

Grammar inlined(const Text& text, Options options);
Grammar trim_on_overlap(const Text& text, Options options);
Grammar lz77_guided(const Text& text, Options options);
Grammar reparsed(const Text& text, Options options);
Grammar smallest(const Text& text, const Options& options);

}  // namespace mrrepair::detail
