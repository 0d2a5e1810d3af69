#include "mrrepair/measures.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using oracle::Edit;

std::size_t fewest_pieces(const Text& whole, const std::vector<Text>& words) {
  std::vector<std::size_t> pieces(whole.size() + 1);
  for (std::size_t end = 1; end <= whole.size(); ++end) {
    pieces[end] = pieces[end - 1] + 1;
    for (const Text& word : words) {
      if (word.size() < whole.size() && word.size() <= end &&
          std::equal(word.begin(), word.end(), whole.begin() + (end - word.size())))
        pieces[end] = std::min(pieces[end], pieces[end - word.size()] + 1);
    }
  }
  return pieces.back();
}

/// Tries every set of the words that occur twice without overlap.
std::size_t smallest_by_brute_force(const Text& text) {
  std::set<Text> repeated;
  for (auto begin = text.begin(); begin != text.end(); ++begin) {
    for (auto end = begin + 1; end != text.end(); ++end) {
      if (end - begin >= 2 && std::search(end, text.end(), begin, end) != text.end())
        repeated.emplace(begin, end);
    }
  }
  std::size_t best = text.size();
  for (std::size_t set = 0; set < std::size_t{1} << repeated.size(); ++set) {
    std::vector<Text> words;
    std::size_t bit = 0;
    for (const Text& word : repeated) {
      if ((set >> bit++ & 1) != 0) words.push_back(word);
    }
    std::size_t size = fewest_pieces(text, words);
    for (const Text& word : words) size += fewest_pieces(word, words);
    best = std::min(best, size);
  }
  return best;
}

TEST(Smallest, EqualsTheBruteForce) {
  expect_on_texts({.exhaustive = 10, .two_symbols = 12, .random = 300, .random_length = 14},
                  [](const Text& text) {
                    const oracle::Smallest found = oracle::smallest_grammar(text);
                    return found.exact() && expand(found.grammar) == text &&
                           found.lower_bound == smallest_by_brute_force(text);
                  });
}

TEST(Smallest, HasTheKnownSizes) {
  for (const auto& [text, size] : {std::pair("abracadabra", 9),
                                   {"mississippi", 10},
                                   {"aaabaaabaaabaaab", 8},
                                   {"abbabaabbaababba", 11},
                                   {"aaaaaaaaaaaaaaaaaaaaaaa", 10}}) {
    EXPECT_EQ(size_without_terminals(oracle::smallest_grammar(to_text(text)).grammar), size);
  }
}

TEST(Smallest, KeepsTrueBoundsUnderEveryBudget) {
  std::size_t cut_short = 0;
  expect_on_texts({.exhaustive = 0, .random = 100, .random_length = 40}, [&](const Text& text) {
    const std::size_t size = oracle::smallest_grammar(text).lower_bound;
    for (std::uint64_t budget = 1; budget < 100'000; budget *= 2) {
      const oracle::Smallest found = oracle::smallest_grammar(text, budget);
      if (!found.exact()) ++cut_short;
      if (expand(found.grammar) != text || found.lower_bound > size ||
          size_without_terminals(found.grammar) < size)
        return false;
    }
    return true;
  });
  EXPECT_GT(cut_short, 100);
}

TEST(Smallest, StopsWhenAsked) {
  const std::atomic<bool> stop = true;
  EXPECT_FALSE(oracle::smallest_grammar(to_text("abracadabra"), 1'000'000, &stop).exact());
}

TEST(Measures, Lz77FactorsAreTheLongestEarlierMatches) {
  expect_on_texts({}, [](const Text& text) {
    std::vector<std::size_t> lengths;
    for (std::size_t start = 0; start < text.size(); start += lengths.back()) {
      lengths.push_back(1);
      for (std::size_t source = 0; source < start; ++source) {
        std::size_t match = 0;
        while (start + match < text.size() && text[source + match] == text[start + match]) ++match;
        lengths.back() = std::max(lengths.back(), match);
      }
    }
    return oracle::lz77_factor_lengths(text) == lengths &&
           oracle::lz77_factor_count(text) == lengths.size();
  });
}

TEST(Measures, BwtRunsAreThoseOfTheSortedRotations) {
  EXPECT_EQ(oracle::bwt_runs(to_text("banana")), 5);  // annb$aa
  expect_on_texts({}, [](const Text& text) {
    std::vector<std::int64_t> rotation(text.begin(), text.end());
    rotation.push_back(-1);
    std::set<std::vector<std::int64_t>> rotations;
    while (rotations.insert(rotation).second) std::ranges::rotate(rotation, rotation.begin() + 1);
    std::vector<std::int64_t> runs;
    for (const auto& row : rotations) {
      if (runs.empty() || runs.back() != row.back()) runs.push_back(row.back());
    }
    return oracle::bwt_runs(text) == runs.size();
  });
}

TEST(Measures, SubstringComplexityCountsDistinctSubstrings) {
  expect_on_texts({}, [](const Text& text) {
    double greatest = 0;
    for (std::size_t k = 1; k <= text.size(); ++k) {
      std::set<Text> substrings;
      for (std::size_t i = 0; i + k <= text.size(); ++i)
        substrings.emplace(text.begin() + i, text.begin() + i + k);
      greatest = std::max(greatest, static_cast<double>(substrings.size()) / k);
    }
    return oracle::substring_complexity(text) == greatest;
  });
}

std::size_t edit_distance(const Text& from, const Text& to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const Symbol symbol : from) {
    const std::vector<std::size_t> above = row;
    ++row[0];
    for (std::size_t j = 1; j <= to.size(); ++j)
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (symbol != to[j - 1])});
  }
  return row.back();
}

TEST(Neighbours, AreTheTextsAtEditDistanceOne) {
  const Text letters = to_text("abc");
  std::vector<Text> all{{}};
  for (std::size_t i = 0; all[i].size() < 5; ++i) {
    for (const Symbol letter : letters) all.emplace_back(Text(all[i])).push_back(letter);
  }
  std::ranges::sort(all);
  for (const Text& text : all) {
    if (text.size() == 5) continue;
    for (const auto& [edit, length] : {std::pair(Edit::any, std::size_t{0}),
                                       {Edit::substitution, text.size()},
                                       {Edit::insertion, text.size() + 1},
                                       {Edit::deletion, text.size() - 1}}) {
      std::vector<Text> near;
      for (const Text& other : all) {
        if ((edit == Edit::any || other.size() == length) && edit_distance(text, other) == 1)
          near.push_back(other);
      }
      ASSERT_EQ(oracle::neighbours(text, edit, letters), near) << show(text);
    }
  }
}

TEST(Neighbours, TakeOneNewSymbolAndHaveALimit) {
  EXPECT_EQ(oracle::neighbours(to_text("ac")),
            oracle::neighbours(to_text("ac"), Edit::any, to_text("abc")));
  EXPECT_THROW(oracle::neighbours(Text(100'000, 'a')), Error);
}

}  // namespace
}  // namespace mrrepair::test
