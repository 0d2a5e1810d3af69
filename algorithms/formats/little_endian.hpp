// Numbers in binary files.
#pragma once

#include <string>
#include <string_view>

namespace mrrepair::detail {

template <class Number>
void append_little_endian(std::string& bytes, Number number) {
  for (std::size_t i = 0; i < sizeof(Number); ++i) bytes += static_cast<char>(number >> 8 * i);
}

/// Reads a number off the front. Requires enough bytes.
template <class Number>
Number take_little_endian(std::string_view& bytes) {
  Number number = 0;
  for (std::size_t i = 0; i < sizeof(Number); ++i)
    number |= Number{static_cast<unsigned char>(bytes[i])} << 8 * i;
  bytes.remove_prefix(sizeof(Number));
  return number;
}

}  // namespace mrrepair::detail
