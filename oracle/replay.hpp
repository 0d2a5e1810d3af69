// A working text as a linked list, with the frequency of every pair kept by plain counting.
#pragma once

#include <unordered_map>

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
  [[nodiscard]] std::size_t frequency(Pair pair) const;

  /// The smallest pair of the top frequency. It reads all pairs.
  [[nodiscard]] Pair a_top_pair() const;

  /// The pair with its occurrences. If `extended`, grown for as long as all of them agree.
  /// Requires that it occurs twice.
  MaximalRepeat around(Pair pair, bool extended);

  /// Puts the variable in place of `length` symbols at each start. Requires ascending starts.
  void replace(const Positions& starts, std::size_t length, Symbol variable);

 private:
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  struct Record {
    Pair pair;
    std::uint32_t count = 0;
    std::uint32_t frequency = 0;
    bool changed = false;
    Positions starts;  // Ascending. Those where `pair_at_` points elsewhere are past.
  };

  static std::uint64_t key(Pair pair) { return std::uint64_t{pair.left} << 32 | pair.right; }
  void count_pair_at(std::uint32_t position);
  void uncount_pair_at(std::uint32_t position);
  void mark_changed(Record& record);
  void update_frequencies();
  const Positions& starts_of(Record& record);
  bool grow(std::vector<Span>& spans, std::uint32_t Span::*end, const Positions& neighbour) const;

  Counting counting_;
  Text symbol_;
  Positions next_;
  Positions previous_;
  std::vector<Record*> pair_at_;
  std::unordered_map<std::uint64_t, Record> records_;
  std::vector<Record*> changed_;
  std::vector<std::uint32_t> pairs_of_frequency_;
  std::size_t top_ = 0;
};

}  // namespace mrrepair::detail
