// Predicts a byte from the bytes before it.
#pragma once

#include "adaptive.hpp"

namespace mrrepair::detail {

/// Each bit is predicted from the last 0, 1, 2, 3 and 4 bytes, and the predictions are averaged as
/// log-odds, with weights that learn which contexts to trust (logistic mixing, after Mahoney).
class ByteModel {
 public:
  /// Sizes the tables for about this many bytes.
  explicit ByteModel(std::size_t expected_bytes);

  /// The last byte before this one is the lowest of `history`.
  template <class Coder>
  std::uint8_t code(Coder& coder, std::uint8_t byte, std::uint32_t history) {
    unsigned prefix = 1;
    for (int i = 7; i >= 0; --i) {
      const bool bit = coder.code((byte >> i & 1) != 0, predict(prefix, history));
      learn(bit);
      prefix = 2 * prefix + (bit ? 1 : 0);
    }
    return static_cast<std::uint8_t>(prefix);
  }

 private:
  static constexpr std::size_t orders = 5;
  static constexpr std::size_t trust_levels = 8;

  Chance predict(unsigned prefix, std::uint32_t history);
  void learn(bool bit);

  int table_bits_;
  std::vector<AdaptiveBit> table_;  // By a hash of order, context and the byte's bits so far.
  std::array<std::array<std::int64_t, trust_levels>, orders> weights_{};  // In 65,536ths.

  // The prediction that waits for its bit.
  std::array<AdaptiveBit*, orders> contexts_{};
  std::array<std::int64_t*, orders> used_weights_{};
  std::array<int, orders> log_odds_{};
  Chance chance_ = 0;
};

}  // namespace mrrepair::detail
