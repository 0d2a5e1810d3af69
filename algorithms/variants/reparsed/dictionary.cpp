#include "dictionary.hpp"

#include <algorithm>
#include <tuple>

namespace mrrepair::detail::reparsing {
namespace {

/// A run of one symbol has a candidate of each length. All of them would take quadratic time.
constexpr int most_candidates_in_chain = 4;

struct Ranked {
  std::uint32_t first_rank;
  Word word;
};

/// In alphabetical order. Of equal words, the one with a rule and the most uses stays.
std::vector<Ranked> sorted_distinct(const Substrings& substrings, const std::vector<Word>& words) {
  std::vector<Ranked> ranked;
  ranked.reserve(words.size());
  for (const Word& word : words) ranked.push_back({substrings.first_rank(word.span), word});
  std::ranges::sort(ranked, {}, [](const Ranked& each) {
    const auto& [span, uses, is_candidate] = each.word;
    return std::tuple(each.first_rank, span.length, is_candidate, ~uses, span.start);
  });
  const auto repeated = std::ranges::unique(ranked, {}, [](const Ranked& each) {
    return std::pair(each.first_rank, each.word.span.length);
  });
  ranked.erase(repeated.begin(), repeated.end());
  return ranked;
}

}  // namespace

Dictionary::Dictionary(const Substrings& substrings, const std::vector<Word>& words)
    : substrings_(substrings), words_{{.span = {0, 1}, .uses = 1}}, prefixes_{terminal} {
  struct Open {
    WordId word;
    std::uint32_t end_rank;
    int candidates;  // In the chain up to here.
  };
  // The ranges of ranks are nested. These are the ones around the next rank to fill in.
  std::vector<Open> chain{{terminal, UINT32_MAX, 0}};
  const auto fill_up_to = [&](std::uint32_t rank) {
    for (; chain.back().end_rank <= rank; chain.pop_back()) {
      by_rank_.resize(chain.back().end_rank, chain.back().word);
    }
    by_rank_.resize(rank, chain.back().word);
  };
  by_rank_.reserve(substrings.size());
  for (const auto& [first_rank, word] : sorted_distinct(substrings, words)) {
    fill_up_to(first_rank);
    const int candidates = chain.back().candidates + (word.is_candidate ? 1 : 0);
    if (candidates > most_candidates_in_chain) continue;
    prefixes_.push_back(chain.back().word);
    chain.push_back({static_cast<WordId>(size()), substrings.end_rank(word.span), candidates});
    words_.push_back(word);
  }
  fill_up_to(substrings.size());
}

}  // namespace mrrepair::detail::reparsing
