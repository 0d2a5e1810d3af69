// The words that one round may use, and where each of them occurs.
#pragma once

#include "substrings.hpp"

namespace mrrepair::detail::reparsing {

/// A substring of two symbols or more that has a rule, or might get one.
struct Word {
  Span span;
  std::uint32_t uses = 0;     ///< In the grammar, or expected of a candidate. At least 1.
  bool is_candidate = false;  ///< It has no rule yet.
};

/// Words are numbered in alphabetical order. Number 0 stands for any one terminal.
using WordId = std::uint32_t;
inline constexpr WordId terminal = 0;

/// The words that begin at one place are prefixes of each other. So they form a chain, from
/// `longest_at` through `longest_prefix` to `terminal`.
class Dictionary {
 public:
  /// Keeps each word once, and leaves out candidates that would make a chain long.
  /// Time O(n + w log w) for w words.
  Dictionary(const Substrings& substrings, const std::vector<Word>& words);

  [[nodiscard]] std::size_t size() const { return words_.size(); }
  [[nodiscard]] const Word& operator[](WordId word) const { return words_[word]; }

  [[nodiscard]] WordId longest_at(std::uint32_t position) const {
    return by_rank_[substrings_.rank(position)];
  }
  [[nodiscard]] WordId longest_prefix(WordId word) const { return prefixes_[word]; }

 private:
  const Substrings& substrings_;
  std::vector<Word> words_;
  std::vector<WordId> prefixes_;
  std::vector<WordId> by_rank_;
};

}  // namespace mrrepair::detail::reparsing
