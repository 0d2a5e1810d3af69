// Texts: sequences of 32-bit symbols.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace mrrepair {

using Symbol = std::uint32_t;
using Text = std::vector<Symbol>;
using TextView = std::span<const Symbol>;

inline constexpr std::size_t max_text_length = (std::size_t{1} << 31) - 2;

/// Bad input or usage. The message is one line that names the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What the symbols of a text stand for, and so how it is read and written.
enum class SymbolKind { bytes, chars, fasta, integers, int32 };

/// One symbol for each byte, from 0 to 255.
Text to_text(std::string_view bytes);

/// Renames the symbols to 0, 1, 2, ... in order of first occurrence. Expected time O(n).
Text canonical(TextView text);

/// Whether the texts differ only by a one-to-one renaming of symbols.
bool isomorphic(TextView left, TextView right);

/// How `show` spells symbols.
struct Notation {
  std::uint64_t first_variable = std::uint64_t{1} << 32;  ///< Shown as v1, then v2, ...
  SymbolKind kind = SymbolKind::bytes;
  std::size_t limit = 120;  ///< Longer texts are cut, and their length is given.
};

/// The text for a reader. The result holds no control character.
std::string show(TextView text, const Notation& notation = {});

}  // namespace mrrepair
