// A grammar as entropy-coded bytes, without header or checksum.
#pragma once

#include "mrrepair/grammar.hpp"

namespace mrrepair::detail {

/// Requires a well-formed grammar. Rules that it does not use are left out.
std::string encode_grammar(const Grammar& grammar);

/// Throws Error on bytes that `encode_grammar` cannot have written for a text of this length.
Grammar decode_grammar(std::string_view bytes, std::size_t text_length);

}  // namespace mrrepair::detail
