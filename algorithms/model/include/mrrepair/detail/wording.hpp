// Numbers and foreign strings as they appear in messages.
#pragma once

#include "mrrepair/names.hpp"

namespace mrrepair::detail {

using mrrepair::counted;
using mrrepair::grouped;
using mrrepair::printable;

/// The string as one word of a shell command, which the shell gives back unchanged.
std::string shell_word(std::string_view string);

/// Whether a terminal shows this code point as itself, without moving or reordering other text.
bool is_harmless(char32_t code_point);

}  // namespace mrrepair::detail
