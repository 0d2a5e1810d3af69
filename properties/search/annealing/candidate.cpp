#include "candidate.hpp"

#include <algorithm>

namespace mrrepair::detail {
namespace {

constexpr std::size_t priority_count = 256;

std::uint8_t byte_below(std::size_t bound, Random& random) {
  return static_cast<std::uint8_t>(random.below(bound));
}

}  // namespace

Candidate::Candidate(std::size_t word_length, std::size_t copies, std::size_t alphabet,
                     Random& random)
    : copies_(copies), alphabet_(alphabet) {
  while (word_.size() < word_length) word_.push_back(new_cell(random));
}

void Candidate::spell(std::size_t side, std::vector<Steered>& text) const {
  text.resize(length());
  auto next = text.begin();
  for (std::size_t copy = 0; copy < copies_; ++copy) {
    for (const Cell& cell : word_) *next++ = {cell.symbol, cell.priorities[side][copy]};
  }
}

/// Mostly a symbol of the word, since a new one seldom makes a repeat. Mostly low priorities, which
/// leave the order of the steps as it is.
Candidate::Cell Candidate::new_cell(Random& random) const {
  Cell cell;
  cell.symbol = word_.empty() || random.below(4) == 0 ? byte_below(alphabet_, random)
                                                      : word_[random.below(word_.size())].symbol;
  for (auto& of_side : cell.priorities) {
    for (std::uint8_t& priority : of_side)
      priority = byte_below(random.between(1, priority_count), random);
  }
  return cell;
}

/// A random place that has the same symbol.
std::size_t Candidate::place_like(std::size_t place, Random& random) const {
  std::size_t other = random.below(word_.size());
  while (word_[other].symbol != word_[place].symbol) other = (other + 1) % word_.size();
  return other;
}

void Candidate::swap_stretches(std::array<std::size_t, 3> cuts) {
  std::ranges::sort(cuts);
  std::rotate(word_.data() + cuts[0], word_.data() + cuts[1], word_.data() + cuts[2]);
}

void Candidate::edit_word(Random& random) {
  if (word_.empty()) return word_.push_back(new_cell(random));
  constexpr std::size_t longest_block = 8;
  const std::size_t n = word_.size();
  const std::size_t place = random.below(n);
  const std::size_t limit = random.between(1, longest_block);
  const std::size_t count = std::min<std::size_t>(n - place, random.between(1, limit));
  const std::size_t target = random.below(n + 1);
  std::array<Cell, longest_block> block;
  std::copy_n(word_.data() + place, count, block.begin());
  const auto at = [&](std::size_t i) { return word_.begin() + static_cast<std::ptrdiff_t>(i); };
  switch (random.below(10)) {
    case 0:
      word_[place].symbol = new_cell(random).symbol;
      break;
    case 1:
      word_.insert(at(target), new_cell(random));
      break;
    case 2:
      word_.erase(at(place));
      break;
    case 3:
      word_.erase(at(place), at(place + count));
      break;
    case 4:
      word_.insert(at(target), block.data(), block.data() + count);
      break;
    case 5:
      word_.insert(at(place), block.data(), block.data() + count);
      break;
    case 6:
      std::copy_n(block.begin(), std::min(count, n - target), at(target));
      break;
    case 7:  // Cuts before equal symbols keep the frequency of every pair, and so the first ties.
      swap_stretches({place, place_like(place, random), place_like(place, random)});
      break;
    default:
      swap_stretches({place, target, random.below(n + 1)});
  }
}

void Candidate::edit_priorities(std::size_t side, Random& random) {
  if (word_.empty()) return;
  const std::size_t place = random.below(word_.size());
  const std::uint8_t priority = byte_below(priority_count, random);
  if (random.below(2) == 0) {
    word_[place].priorities[side][random.below(copies_)] = priority;
    return;
  }
  // To put a pair off, all of its joints must be low.
  const auto pair_at = [&](std::size_t i) {
    return std::pair(word_[i].symbol, word_[i + 1 < word_.size() ? i + 1 : 0].symbol);
  };
  for (std::size_t i = 0; i < word_.size(); ++i) {
    if (pair_at(i) == pair_at(place)) word_[i].priorities[side].fill(priority);
  }
}

void Candidate::untie_copies() {
  const std::size_t n = word_.size();
  for (std::size_t i = n; i < n * copies_; ++i) {
    Cell cell = word_[i % n];
    for (auto& of_side : cell.priorities) of_side[0] = of_side[i / n];
    word_.push_back(cell);
  }
  copies_ = 1;
}

}  // namespace mrrepair::detail
