// A small set of positions, with the neighbour queries that std::bitset lacks.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace mrrepair::detail {

template <std::size_t Words>
class Bits {
 public:
  static Bits at(std::size_t position) {
    Bits bits;
    bits.words_[position / 64 % Words] = std::uint64_t{1} << position % 64;
    return bits;
  }

  friend Bits operator&(Bits a, const Bits& b) {
    for (std::size_t i = 0; i < Words; ++i) a.words_[i] &= b.words_[i];
    return a;
  }
  friend Bits operator|(Bits a, const Bits& b) {
    for (std::size_t i = 0; i < Words; ++i) a.words_[i] |= b.words_[i];
    return a;
  }
  /// Set difference.
  friend Bits operator-(Bits a, const Bits& b) {
    for (std::size_t i = 0; i < Words; ++i) a.words_[i] &= ~b.words_[i];
    return a;
  }
  Bits& operator|=(const Bits& other) { return *this = *this | other; }
  // The default would call memcmp.
  friend bool operator==(const Bits& a, const Bits& b) { return ((a - b) | (b - a)).is_empty(); }

  [[nodiscard]] bool any() const { return !is_empty(); }
  [[nodiscard]] bool several() const { return (*this - lowest()).any(); }

  /// By sums of ever wider fields, since std::popcount is a library call on plain x86-64.
  [[nodiscard]] int count() const {
    int total = 0;
    for (std::uint64_t word : words_) {
      word -= word >> 1 & 0x5555555555555555;
      word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
      total +=
          static_cast<int>(((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
    }
    return total;
  }

  /// The set of the smallest member, or the empty set. Likewise the largest.
  [[nodiscard]] Bits lowest() const {
    Bits bit;
    for (std::size_t i = 0; i < Words; ++i) {
      bit.words_[i] = words_[i] & -words_[i];
      if (words_[i] != 0) break;
    }
    return bit;
  }
  [[nodiscard]] Bits highest() const {
    Bits bit;
    for (std::size_t i = Words; i-- > 0;) {
      bit.words_[i] = std::bit_floor(words_[i]);
      if (words_[i] != 0) break;
    }
    return bit;
  }

  /// For a set of one position: all smaller positions.
  [[nodiscard]] Bits all_below() const {
    Bits below;
    for (std::size_t i = 0; i < Words; ++i) {
      below.words_[i] = words_[i] - 1;
      if (words_[i] != 0) break;
    }
    return below;
  }

  [[nodiscard]] std::uint64_t hash() const {
    std::uint64_t mixed = 0;
    for (const std::uint64_t word : words_)
      mixed = (std::rotl(mixed, 23) ^ word) * 0x9E3779B97F4A7C15;
    return mixed;
  }

 private:
  [[nodiscard]] bool is_empty() const {
    std::uint64_t all = 0;
    for (const std::uint64_t word : words_) all |= word;
    return all == 0;
  }

  std::array<std::uint64_t, Words> words_{};
};

}  // namespace mrrepair::detail
