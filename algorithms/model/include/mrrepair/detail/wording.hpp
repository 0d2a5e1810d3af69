// Numbers and foreign strings as they appear in messages.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace mrrepair::detail {

/// "1,234,567".
std::string grouped(std::uint64_t number);

/// "1 step", "1,200 steps".
std::string counted(std::uint64_t number, std::string_view noun);

/// The string with control characters and invalid UTF-8 written as \xNN, safe for a terminal.
std::string printable(std::string_view string);

/// The string as one word of a shell command, which the shell gives back unchanged.
std::string shell_word(std::string_view string);

/// Whether a terminal shows this code point as itself, without moving or reordering other text.
bool is_harmless(char32_t code_point);

}  // namespace mrrepair::detail
