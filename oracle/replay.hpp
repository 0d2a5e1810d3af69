// A working text as a linked list, with the frequency of every pair kept by plain counting.
#pragma once

#include "mrrepair/oracle.hpp"

namespace mrrepair::detail {

using oracle::Positions;

/// A symbol keeps the position, in the input, of the first terminal it derives.
class Replay {
 public:
  /// The first and the last symbol of an occurrence.
  struct Span {
    std::uint32_t first;
    std::uint32_t last;
  };
  struct MaximalRepeat {
    Text word;
    std::vector<Span> spans;
  };

  Replay(TextView text, Counting counting);

  [[nodiscard]] Text text() const;
  [[nodiscard]] std::size_t top_frequency() const { return top_; }

  /// Of the pair that begins at this position.
  [[nodiscard]] std::size_t frequency_at(std::uint32_t position) const;
  /// The position that lies this many symbols further on.
  [[nodiscard]] std::uint32_t after(std::uint32_t position, std::size_t symbols) const;

  /// Where the pair first stands, if anywhere. It reads the whole text.
  [[nodiscard]] std::optional<std::uint32_t> find(Pair pair) const;
  /// Where the smallest pair of the top frequency first stands. It reads the whole text.
  [[nodiscard]] std::uint32_t find_a_top_pair() const;

  /// The pair at this position, with all its occurrences. If `extended`, grown for as long as all
  /// of them agree. Requires that it occurs twice.
  MaximalRepeat around(std::uint32_t position, bool extended);

  /// Puts the variable in place of `length` symbols at each start. Requires ascending starts.
  void replace(const Positions& starts, std::size_t length, Symbol variable);

 private:
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  struct Cell {
    Symbol symbol;
    std::uint32_t previous;
    std::uint32_t next;
    std::uint32_t record;  // Of the pair that begins here, or `none`.
  };

  /// All occurrences of a pair arise at once: at the start, or with the newer of its symbols.
  struct Record {
    std::uint32_t count = 0;
    std::uint32_t frequency = 0;
    std::size_t begin = 0;  // Its part of `starts_`. Those whose cell has another record are past.
    std::uint32_t size = 0;
    bool changed = false;
    bool is_square = false;
  };

  [[nodiscard]] Pair pair_at(std::uint32_t position) const {
    return {cells_[position].symbol, cells_[cells_[position].next].symbol};
  }
  void count_new_pairs(const Positions& positions);
  void uncount_pair_at(std::uint32_t position);
  void update_frequencies();
  std::span<const std::uint32_t> starts_of(std::uint32_t record);
  bool grow(std::vector<Span>& spans, std::uint32_t Span::*end,
            std::uint32_t Cell::*neighbour) const;

  Counting counting_;
  std::vector<Cell> cells_;
  std::vector<Record> records_;
  Positions starts_;
  std::vector<std::uint32_t> changed_;
  std::vector<std::uint32_t> pairs_of_frequency_;
  std::size_t top_ = 0;
};

}  // namespace mrrepair::detail
