// Models that learn as they code. They use integers only, so every machine agrees to the bit.
// In each `code`, the encoder passes the value, and the decoder passes anything and gets it back.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

#include "bit_coder.hpp"

namespace mrrepair::detail {

/// The share of ones among the recent bits of one context.
class AdaptiveBit {
 public:
  [[nodiscard]] Chance chance() const { return std::clamp<Chance>(chance_, 32, certainty - 32); }
  [[nodiscard]] unsigned seen() const { return seen_; }

  void learn(bool bit) {
    constexpr unsigned memory = 250;
    const int error = (bit ? int{certainty - 1} : 0) - chance_;
    chance_ = static_cast<std::uint16_t>(chance_ + 2 * error / (2 * seen_ + 3));
    if (seen_ < memory) ++seen_;
  }

  template <class Coder>
  bool code(Coder& coder, bool bit) {
    bit = coder.code(bit, chance());
    learn(bit);
    return bit;
  }

 private:
  std::uint16_t chance_ = certainty / 2;
  std::uint16_t seen_ = 0;
};

/// A number under 2³² − 1 as an Elias gamma code, with a model for each bit.
class AdaptiveNumber {
 public:
  template <class Coder>
  std::uint32_t code(Coder& coder, std::uint32_t number) {
    const std::uint32_t successor = number + 1;
    unsigned digits = 0;
    while (digits < 31 && longer_[digits].code(coder, successor >> (digits + 1) != 0)) ++digits;
    std::uint32_t result = 1;
    for (unsigned i = digits; i-- > 0;) {
      result = 2 * result + (digit_[digits][i].code(coder, (successor >> i & 1) != 0) ? 1 : 0);
    }
    return result - 1;
  }

 private:
  std::array<AdaptiveBit, 32> longer_;
  std::array<std::array<AdaptiveBit, 32>, 32> digit_;
};

/// A choice among a growing list, each member as likely as its weight. The weights' sums form a
/// binary tree, and the choice is coded as the path down that tree.
class WeightedChoice {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }

  void add_member(std::uint64_t weight) {
    if (const std::size_t leaves = sums_.size() / 2; size_ == leaves) {
      sums_.resize(4 * leaves);
      std::copy_n(&sums_[leaves], leaves, &sums_[2 * leaves]);
      for (std::size_t node = 2 * leaves - 1; node > 0; --node)
        sums_[node] = sums_[2 * node] + sums_[2 * node + 1];
    }
    add_weight(size_++, weight);
  }

  void add_weight(std::size_t member, std::uint64_t weight) {
    for (std::size_t node = sums_.size() / 2 + member; node > 0; node /= 2) sums_[node] += weight;
  }

  /// Requires a member.
  template <class Coder>
  std::size_t code(Coder& coder, std::size_t member) const {
    const std::size_t leaves = sums_.size() / 2;
    std::size_t node = 1;
    for (std::size_t half = leaves / 2; half > 0; half /= 2) {
      const std::uint64_t right = sums_[2 * node + 1];
      const auto chance = static_cast<Chance>(right * certainty / sums_[node]);
      const bool bit = right != 0 && coder.code((member & half) != 0,
                                                std::clamp<Chance>(chance, 1, certainty - 1));
      node = 2 * node + (bit ? 1 : 0);
    }
    return node - leaves;
  }

 private:
  std::vector<std::uint64_t> sums_ = {0, 0};  // Node i has the children 2i and 2i + 1.
  std::size_t size_ = 0;
};

}  // namespace mrrepair::detail
