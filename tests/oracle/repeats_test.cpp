// The oracle against brute force from the definitions.
#include <gmock/gmock.h>

#include <map>

#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using oracle::Positions;
using oracle::Repeat;

std::map<Repeat, Positions> by_definition(const Text& text) {
  std::map<Text, Positions> starts;
  for (auto begin = text.begin(); begin != text.end(); ++begin) {
    for (auto last = begin; last != text.end(); ++last)
      starts[Text(begin, last + 1)].push_back(static_cast<std::uint32_t>(begin - text.begin()));
  }
  std::set<Text> extendable;
  for (const auto& [word, at] : starts) {
    for (const Text& inner :
         {Text(word.begin() + 1, word.end()), Text(word.begin(), word.end() - 1)}) {
      if (!inner.empty() && starts.at(inner).size() == at.size()) extendable.insert(inner);
    }
  }
  std::map<Repeat, Positions> repeats;
  for (const auto& [word, at] : starts) {
    if (word.size() < 2 || at.size() < 2 || extendable.contains(word)) continue;
    repeats[{at.front(), static_cast<std::uint32_t>(word.size()),
             static_cast<std::uint32_t>(at.size())}] = at;
  }
  return repeats;
}

TEST(MaximalRepeats, AreThoseOfTheDefinitionEachOnce) {
  expect_on_texts({.exhaustive = 8, .two_symbols = 11, .random_length = 40}, [](const Text& text) {
    std::map<Repeat, Positions> found;
    std::size_t visits = 0;
    oracle::for_each_maximal_repeat(
        text, [&](const Repeat& repeat, std::span<const std::uint32_t> starts) {
          std::ranges::sort(found[repeat] = {starts.begin(), starts.end()});
          ++visits;
        });
    return found == by_definition(text) && visits == found.size();
  });
}

TEST(MaximalRepeats, TopAndMostFrequentAreTheHeadOfTheList) {
  expect_on_texts({.random_length = 300}, [](const Text& text) {
    std::vector<Repeat> all = oracle::maximal_repeats(text);
    const auto most_frequent = oracle::most_frequent_repeats(text);
    const auto tied =
        all.empty() ? 0 : std::ranges::count(all, all[0].frequency, &Repeat::frequency);
    const bool sorted = std::ranges::is_sorted(all, std::greater(), &Repeat::frequency);
    all.resize(std::min<std::size_t>(all.size(), 3));
    return sorted && oracle::maximal_repeats(text, 3) == all && std::ssize(most_frequent) == tied;
  });
}

TEST(SuffixArray, DivsufsortAgreesWithComparisonAtEveryWidth) {
  expect_on_texts({.exhaustive = 4, .random = 300}, [](Text text) {
    const Positions expected = oracle::suffix_array(text, text.size());
    if (oracle::suffix_array(text, 0) != expected) return false;
    for (Symbol& symbol : text) symbol = symbol % 256 * 255;
    return oracle::suffix_array(text, 0) == oracle::suffix_array(text, text.size());
  });
}

TEST(LcpArray, HoldsTheCommonPrefixes) {
  expect_on_texts({}, [](const Text& text) {
    const Positions suffixes = oracle::suffix_array(text);
    Positions expected(text.size());
    for (std::size_t i = 1; i < text.size(); ++i) {
      const TextView suffix = TextView(text).subspan(suffixes[i]);
      expected[i] = static_cast<std::uint32_t>(
          std::ranges::mismatch(suffix, TextView(text).subspan(suffixes[i - 1])).in1 -
          suffix.begin());
    }
    return oracle::lcp_array(text, suffixes) == expected;
  });
}

}  // namespace
}  // namespace mrrepair::test
