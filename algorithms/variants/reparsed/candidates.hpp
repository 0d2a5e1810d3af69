// Finds the words that the next round should try.
#pragma once

#include "paths.hpp"

namespace mrrepair::detail::reparsing {

/// A short cut is a repeated substring that would make a parsing cheaper if it were a word. It may
/// begin and end inside the words of the cheapest parsing, where a nearly as cheap one has borders.
class Candidates {
 public:
  /// Nearly as cheap means by at most `tolerance`.
  Candidates(const Substrings& substrings, Cost tolerance)
      : substrings_(substrings), tolerance_(tolerance) {}

  /// Notes the short cuts of a graph, whose paths have been found.
  void collect(const Graph& graph, const Paths& paths);

  /// At most so many substrings that are short cuts in several places: those that save most.
  [[nodiscard]] std::vector<Word> best(std::size_t most);

 private:
  struct ShortCut {
    std::uint32_t first_rank;
    Span span;
    Price saving;
  };

  const Substrings& substrings_;
  Cost tolerance_;
  std::vector<ShortCut> short_cuts_;
};

}  // namespace mrrepair::detail::reparsing
