#include "steered_run.hpp"

#include <algorithm>

namespace mrrepair::detail {

SteeredRun::SteeredRun(Options reading, std::size_t alphabet)
    : reading_(std::move(reading)),
      alphabet_(alphabet),
      symbol_count_(alphabet + longest_steered_text),
      counts_(symbol_count_ * symbol_count_) {
  text_.reserve(longest_steered_text);
  starts_.reserve(longest_steered_text);
}

std::size_t SteeredRun::size(std::span<const Steered> text) { return run(text, nullptr); }

Grammar SteeredRun::grammar(std::span<const Steered> text) {
  Grammar result{.first_variable = static_cast<Symbol>(alphabet_)};
  run(text, &result.rules);
  for (const Steered& left : text_) result.start.push_back(left.symbol);
  return result;
}

std::size_t SteeredRun::run(std::span<const Steered> text, std::vector<Text>* rules) {
  text_.assign(text.begin(), text.end());
  std::size_t rules_length = 0;
  auto variable = static_cast<std::uint16_t>(alphabet_);
  while (const std::optional<std::size_t> place = choose_pair()) {
    find_pair(*place);
    if (reading_.algorithm != Algorithm::repair) {
      const auto chosen = std::ranges::find(starts_, *place) - starts_.begin();
      extend_to_repeat();
      if (reading_.algorithm == Algorithm::mr_repair) trim(static_cast<std::size_t>(chosen));
    }
    if (rules != nullptr) {
      rules->emplace_back();
      for (const Steered& part : std::span(text_).subspan(starts_[0], word_length_))
        rules->back().push_back(part.symbol);
    }
    rules_length += word_length_;
    replace(variable++);
  }
  return rules_length + text_.size();
}

/// The place of the joint that wins, or nothing if no pair repeats.
std::optional<std::size_t> SteeredRun::choose_pair() {
  if (text_.size() < 3) return std::nullopt;
  const std::size_t joints = text_.size() - 1;
  const bool skips_overlaps = reading_.counting == Counting::non_overlapping;
  for (std::size_t i = 0; i < joints; ++i) {
    const std::size_t pair = pair_at(i);
    ++counts_[pair];
    if (skips_overlaps && i + 1 < joints && pair_at(i + 1) == pair) ++i;
  }
  // The frequency, the priority and the place take a byte each, so that one maximum decides.
  std::size_t best = 0;
  for (std::size_t i = 0; i < joints; ++i) {
    const std::size_t frequency = counts_[pair_at(i)];
    best = std::max(best, frequency << 16 | std::size_t{text_[i].priority} << 8 | i);
  }
  for (std::size_t i = 0; i < joints; ++i) counts_[pair_at(i)] = 0;
  return best >> 16 < 2 ? std::nullopt : std::optional(best & 0xFF);
}

void SteeredRun::find_pair(std::size_t place) {
  const std::size_t pair = pair_at(place);
  starts_.clear();
  for (std::size_t i = 0; i + 1 < text_.size(); ++i) {
    if (pair_at(i) == pair) starts_.push_back(i);
  }
  word_length_ = 2;
}

void SteeredRun::extend_to_repeat() {
  // Whether all occurrences have one symbol at the place where the first has `place`.
  const auto all_agree = [&](std::size_t place) {
    return std::ranges::all_of(starts_, [&](std::size_t start) {
      return text_[start - starts_[0] + place].symbol == text_[place].symbol;
    });
  };
  while (starts_[0] > 0 && all_agree(starts_[0] - 1)) {
    for (std::size_t& start : starts_) --start;
    ++word_length_;
  }
  while (starts_.back() + word_length_ < text_.size() && all_agree(starts_[0] + word_length_))
    ++word_length_;
}

void SteeredRun::trim(std::size_t chosen) {
  const auto repeat = std::span(text_).subspan(starts_[chosen], word_length_);
  if (repeat.size() == 2 || repeat.front().symbol != repeat.back().symbol) return;
  const bool drops_first = reading_.trim == Trim::either
                               ? repeat.front().priority <= repeat[repeat.size() - 2].priority
                               : reading_.trim == Trim::first;
  --word_length_;
  if (!drops_first) return;
  for (std::size_t& start : starts_) ++start;
}

/// In a chain of occurrences, each overlaps the next and no other. A largest placement takes every
/// second one. If their number is even, it may move on by one from some point, which this returns.
std::size_t SteeredRun::shift_point(std::size_t first, std::size_t end) const {
  std::size_t point = end;
  if (reading_.placement == Placement::left_to_right || (end - first) % 2 != 0) return point;
  int gain = 0;
  int best_gain = 0;
  for (std::size_t k = end; k > first; k -= 2) {
    gain += text_[starts_[k - 1]].priority - text_[starts_[k - 2]].priority;
    if (gain <= best_gain) continue;
    best_gain = gain;
    point = k - 2;
  }
  return point;
}

void SteeredRun::replace(std::uint16_t variable) {
  std::size_t read = 0;
  std::size_t written = 0;
  for (std::size_t first = 0, end = 1; first < starts_.size(); first = end++) {
    while (end < starts_.size() && starts_[end] < starts_[end - 1] + word_length_) ++end;
    const std::size_t shifted_from = shift_point(first, end);
    for (std::size_t k = first; k < end; k += 2) {
      const std::size_t start = starts_[k < shifted_from ? k : k + 1];
      while (read < start) text_[written++] = text_[read++];
      read += word_length_;
      text_[written++] = {variable, text_[read - 1].priority};
    }
  }
  while (read < text_.size()) text_[written++] = text_[read++];
  text_.resize(written);
}

}  // namespace mrrepair::detail
