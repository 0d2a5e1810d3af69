// Binary arithmetic coding. The two coders have one interface, so one model serves both ways.
#pragma once

#include <cstdint>
#include <string>

#include "mrrepair/detail/errors.hpp"

namespace mrrepair::detail {

/// The chance of a 1, in 65,536ths. It is never 0 or 65,536.
using Chance = std::uint32_t;
inline constexpr Chance certainty = 1 << 16;

/// The interval that the bits so far select. Bytes in which both ends agree are settled.
class CodeInterval {
 public:
  [[nodiscard]] std::uint32_t split(Chance chance) const {
    return low_ + static_cast<std::uint32_t>(std::uint64_t{high_ - low_} * chance >> 16);
  }

  /// Keeps the part for this bit, and calls `settled(byte)` for each byte that this settles.
  template <class Settled>
  void narrow(bool bit, std::uint32_t middle, Settled settled) {
    (bit ? high_ : low_) = bit ? middle : middle + 1;
    while ((low_ ^ high_) >> 24 == 0) {
      settled(static_cast<char>(low_ >> 24));
      low_ <<= 8;
      high_ = high_ << 8 | 0xFF;
    }
  }

  [[nodiscard]] std::uint32_t low() const { return low_; }

 private:
  std::uint32_t low_ = 0;
  std::uint32_t high_ = 0xFFFFFFFF;
};

class BitEncoder {
 public:
  /// Writes the bit and returns it.
  bool code(bool bit, Chance chance) {
    interval_.narrow(bit, interval_.split(chance), [&](char byte) { bytes_ += byte; });
    return bit;
  }

  std::string finish() && {
    for (int shift = 24; shift >= 0; shift -= 8)
      bytes_ += static_cast<char>(interval_.low() >> shift);
    return std::move(bytes_);
  }

 private:
  CodeInterval interval_;
  std::string bytes_;
};

class BitDecoder {
 public:
  explicit BitDecoder(std::string_view bytes) : bytes_(bytes) {
    for (int i = 0; i < 4; ++i) take_byte();
  }

  /// Ignores the given bit, and returns the one that was written.
  bool code(bool /*unknown*/, Chance chance) {
    const std::uint32_t middle = interval_.split(chance);
    const bool bit = window_ <= middle;
    interval_.narrow(bit, middle, [&](char) { take_byte(); });
    return bit;
  }

 private:
  void take_byte() {
    if (bytes_.empty()) fail("the compressed data ends early");
    window_ = window_ << 8 | static_cast<unsigned char>(bytes_.front());
    bytes_.remove_prefix(1);
  }

  CodeInterval interval_;
  std::string_view bytes_;
  std::uint32_t window_ = 0;
};

}  // namespace mrrepair::detail
