// What annealing changes: a text, and the priorities that steer two runs on it.
#pragma once

#include <array>

#include "mrrepair/random.hpp"
#include "steered_run.hpp"

namespace mrrepair::detail {

/// The text is some copies of one word. Ties do most where a run treats equal stretches unlike each
/// other, and single edits would seldom build such stretches. So an edit of the word changes all
/// copies, while each copy has priorities of its own.
class Candidate {
 public:
  static constexpr std::size_t most_copies = 4;

  /// A random word of that length, over the symbols under `alphabet`, which is at most 256.
  Candidate(std::size_t word_length, std::size_t copies, std::size_t alphabet, Random& random);

  [[nodiscard]] std::size_t length() const { return word_.size() * copies_; }

  /// Writes the text with the priorities of one side, 0 or 1.
  void spell(std::size_t side, std::vector<Steered>& text) const;

  /// A small random change of the word, which may leave it empty.
  void edit_word(Random& random);

  /// Draws some priorities of one side anew.
  void edit_priorities(std::size_t side, Random& random);

  /// Makes the whole text the word, so that later edits change one place only.
  void untie_copies();

 private:
  struct Cell {
    std::uint8_t symbol = 0;
    std::array<std::array<std::uint8_t, most_copies>, 2> priorities{};  ///< By side and copy.
  };

  [[nodiscard]] Cell new_cell(Random& random) const;
  [[nodiscard]] std::size_t place_like(std::size_t place, Random& random) const;
  void swap_stretches(std::array<std::size_t, 3> cuts);

  std::vector<Cell> word_;
  std::size_t copies_;
  std::size_t alphabet_;
};

}  // namespace mrrepair::detail
