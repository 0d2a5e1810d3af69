#include "candidates.hpp"

namespace mrrepair::detail::reparsing {
namespace {

/// A short cut spans fewer nodes than this,
constexpr std::size_t most_nodes = 16;
/// and it saves at least this much.
constexpr Cost least_saving = 300;

}  // namespace

// Of the short cuts from one node, it notes the two shortest, which recur most often, and the
// longest, which saves most.
void Candidates::collect(const Graph& graph, const Paths& paths) {
  const std::span<const std::uint32_t> positions = graph.positions;
  for (std::size_t from = 0; from + 2 < positions.size(); ++from) {
    substrings_.prefetch(positions[std::min(from + 8, positions.size() - 2)]);
    if (paths.excess(from, from, 0) > tolerance_) continue;
    const auto note = [&](std::size_t to) {
      const Cost saving = -paths.excess(from, to, one_symbol);
      if (saving < least_saving) return false;
      const Span span{positions[from], positions[to] - positions[from]};
      short_cuts_.push_back({substrings_.first_rank(span), span, static_cast<Price>(saving)});
      return true;
    };
    const std::uint32_t longest = substrings_.longest_repeat(positions[from]);
    // From the first node to the last is the graph's own word.
    const std::size_t limit = std::min(positions.size() - (from == 0 ? 1 : 0), from + most_nodes);
    std::size_t begin = from + 2;
    std::size_t end = begin;
    while (end < limit && positions[end] - positions[from] <= longest) ++end;
    for (int noted = 0; begin < end && noted < 2;) noted += note(begin++) ? 1 : 0;
    while (begin < end && !note(end - 1)) --end;
  }
}

std::vector<Word> Candidates::best(std::size_t most) {
  const auto substring = [](const ShortCut& cut) {
    return std::uint64_t{cut.first_rank} << 32 | cut.span.length;
  };
  std::ranges::sort(short_cuts_, {}, substring);
  struct Scored {
    Cost score;
    Word word;
  };
  std::vector<Scored> scored;
  for (auto next = short_cuts_.begin(); next != short_cuts_.end();) {
    const ShortCut first = *next;
    Word word{.span = first.span, .is_candidate = true};
    Cost total = 0;
    Price greatest = 0;
    for (; next != short_cuts_.end() && substring(*next) == substring(first); ++next) {
      word.span.start = std::min(word.span.start, next->span.start);  // Whatever order sort left.
      ++word.uses;
      total += next->saving;
      greatest = std::max(greatest, next->saving);
    }
    // The rule costs about as much as one of its uses saves.
    if (word.uses >= 2 && total >= one_symbol) scored.push_back({total - greatest, word});
  }
  std::ranges::stable_sort(scored, std::greater(), &Scored::score);
  std::vector<Word> words(std::min(most, scored.size()));
  for (std::size_t k = 0; k < words.size(); ++k) words[k] = scored[k].word;
  return words;
}

}  // namespace mrrepair::detail::reparsing
