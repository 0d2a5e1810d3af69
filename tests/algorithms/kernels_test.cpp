// The scan's vector loops against plain ones, on texts that end at and around a chunk.
#include "../../algorithms/engine/scan/kernels.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "support/texts.hpp"

namespace mrrepair::test {
namespace {

using Codes = std::vector<detail::Code>;
using PairCountTable = std::vector<std::uint32_t>;
constexpr detail::Code first_new_code = 100;

/// Copies of the words, with filler in between. It uses the codes 0 and 255, as padding may.
Codes text_of(const std::vector<Codes>& words, std::size_t length, std::size_t filler_percent) {
  Random random(length + filler_percent);
  Codes text;
  while (text.size() < length) {
    if (random.below(100) < filler_percent) {
      text.push_back(Codes{0, 1, 2, 3, 7, 255}[random.below(6)]);
    } else {
      const Codes& word = words[random.below(words.size())];
      const bool overlaps_next = word.front() == word.back();
      text.insert(text.end(), word.begin(), word.end() - (overlaps_next ? 1 : 0));
    }
  }
  return {text.data(), text.data() + length};  // No spare room, so that ASan sees any overrun.
}

/// Counts the pairs that hold a code from `least` to `most`.
PairCountTable plain_pair_counts(const Text& text, Symbol least, Symbol most) {
  PairCountTable table(detail::PairTable::extent);
  const auto is_wanted = [&](Symbol code) { return least <= code && code <= most; };
  for (std::size_t i = 1; i < text.size(); ++i) {
    if (is_wanted(text[i - 1]) || is_wanted(text[i]))
      ++table[text[i - 1] * detail::code_count + text[i]];
  }
  return table;
}

void expect_plain_results(const detail::Kernels& kernels, Codes codes,
                          const std::vector<Codes>& words) {
  Text text(codes.begin(), codes.end());
  PairCountTable table(detail::PairTable::extent);
  kernels.count_pairs(codes, detail::PairTable(table));
  EXPECT_TRUE(table == plain_pair_counts(text, 0, 255));

  std::vector<detail::Pattern> patterns;
  for (const Codes& word : words) {
    detail::Pattern pattern{
        .length = word.size(),
        .variable = static_cast<detail::Code>(first_new_code + patterns.size())};
    std::ranges::copy(word, pattern.codes.begin());
    patterns.push_back(pattern);
    std::size_t all = 0;
    for (std::size_t i = 0; i + word.size() <= codes.size(); ++i)
      all += std::equal(word.begin(), word.end(), &codes[i]) ? 1 : 0;
    text = oracle::replace(text, Text(word.begin(), word.end()), pattern.variable);
    const detail::Occurrences found = kernels.count(codes, pattern);
    EXPECT_EQ(found.all, all);
    EXPECT_EQ(found.disjoint, std::ranges::count(text, pattern.variable));
  }
  std::ranges::fill(table, 0);
  codes.resize(kernels.replace(codes, patterns, detail::PairTable(table)));
  EXPECT_TRUE(std::ranges::equal(codes, text));
  EXPECT_TRUE(table == plain_pair_counts(text, first_new_code, patterns.back().variable));
}

TEST(Kernels, AgreeWithPlainLoopsAroundTheEndsOfChunks) {
  const std::vector<std::vector<Codes>> batches{{{0, 0}},
                                                {{255, 255}},
                                                {{1, 0}},
                                                {{0, 255, 0}},
                                                {{1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 1}},
                                                {{1, 0}, {1, 255}, {2, 0}}};
  for (const detail::InstructionSet set : detail::supported_instruction_sets()) {
    for (const auto& words : batches) {
      for (const std::size_t length : {1, 2, 64, 4095, 4096, 4097, 4110, 4223, 4224, 8193, 13000}) {
        for (const std::size_t filler_percent : {0, 50, 99}) {
          SCOPED_TRACE(fmt::format("set {}, batch {}, length {}, filler {}%", static_cast<int>(set),
                                   &words - batches.data(), length, filler_percent));
          expect_plain_results(detail::kernels_for(set), text_of(words, length, filler_percent),
                               words);
        }
      }
    }
  }
}

}  // namespace
}  // namespace mrrepair::test
