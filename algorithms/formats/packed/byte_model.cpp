#include "byte_model.hpp"

namespace mrrepair::detail {
namespace {

/// Log-odds are to base 2, in 128ths, and at most this large.
constexpr int most_log_odds = 12 * 128;

/// Both directions between chances and log-odds, worked out in integers.
struct Logistic {
  std::array<std::uint16_t, 2 * most_log_odds + 1> chance_of{};
  std::array<std::int16_t, certainty / 16> log_odds_of{};

  constexpr Logistic() {
    constexpr std::uint64_t one = std::uint64_t{1} << 31;
    constexpr std::uint64_t one_step_down = 2135885998;  // 2^(−1/128), in units of 2^−31.
    std::uint64_t odds = one;
    for (int x = 0; x <= most_log_odds; ++x, odds = odds * one_step_down / one) {
      const auto chance = static_cast<std::uint16_t>(odds * certainty / (one + odds));
      chance_of[most_log_odds - x] = chance;
      chance_of[most_log_odds + x] = static_cast<std::uint16_t>(certainty - chance);
    }
    int x = -most_log_odds;
    for (std::size_t i = 0; i < log_odds_of.size(); ++i) {
      while (x < most_log_odds && chance_of[most_log_odds + x] < 16 * i + 8) ++x;
      log_odds_of[i] = static_cast<std::int16_t>(x);
    }
  }
};

constexpr Logistic logistic;

}  // namespace

ByteModel::ByteModel(std::size_t expected_bytes)
    : table_bits_(std::clamp(static_cast<int>(std::bit_width(expected_bytes)) + 5, 10, 23)),
      table_(std::size_t{1} << table_bits_) {
  for (auto& weights : weights_) weights.fill(certainty / orders);
}

Chance ByteModel::predict(unsigned prefix, std::uint32_t history) {
  std::int64_t sum = 0;
  for (std::size_t order = 0; order < orders; ++order) {
    const std::uint64_t context = history & ((std::uint64_t{1} << 8 * order) - 1);
    const std::uint64_t hash = ((context * 8 + order) << 8 | prefix) * 0x9E3779B97F4A7C15;
    AdaptiveBit& model = table_[(hash ^ hash >> 29) * 0xBF58476D1CE4E5B9 >> (64 - table_bits_)];
    contexts_[order] = &model;
    log_odds_[order] = logistic.log_odds_of[model.chance() / 16];
    const std::size_t trust = std::min<std::size_t>(std::bit_width(model.seen()), trust_levels - 1);
    used_weights_[order] = &weights_[order][trust];
    sum += *used_weights_[order] * log_odds_[order];
  }
  const std::int64_t mixed =
      std::clamp<std::int64_t>(sum / certainty, -most_log_odds, most_log_odds);
  return chance_ = logistic.chance_of[static_cast<std::size_t>(most_log_odds + mixed)];
}

void ByteModel::learn(bool bit) {
  constexpr std::int64_t slowness = 1 << 17;
  const std::int64_t error = std::int64_t{bit ? certainty : 0} - chance_;
  for (std::size_t order = 0; order < orders; ++order) {
    *used_weights_[order] += error * log_odds_[order] / slowness;
    contexts_[order]->learn(bit);
  }
}

}  // namespace mrrepair::detail
