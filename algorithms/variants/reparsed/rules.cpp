#include "rules.hpp"

#include "../inlining.hpp"
#include "mrrepair/engine.hpp"

namespace mrrepair::detail::reparsing {
namespace {

/// The lengths of what the symbols derive.
class Lengths {
 public:
  explicit Lengths(const Grammar& grammar) : first_variable_(grammar.first_variable) {
    lengths_.reserve(grammar.rules.size());
    for (const Text& rule : grammar.rules) {
      std::uint32_t length = 0;
      for (const Symbol symbol : rule) length += (*this)[symbol];
      lengths_.push_back(length);
    }
  }

  std::uint32_t operator[](Symbol symbol) const {
    return symbol < first_variable_ ? 1 : lengths_[symbol - first_variable_];
  }

 private:
  Symbol first_variable_;
  std::vector<std::uint32_t> lengths_;
};

}  // namespace

Grammar prune(const Grammar& grammar) {
  return inline_rules(
      grammar, [](std::size_t uses, std::size_t length) { return (uses - 1) * (length - 1) > 1; });
}

Grammar factor_repeats(const Grammar& grammar, std::uint64_t seed) {
  // Each rule ends with a fence, a symbol that occurs nowhere else, so no repeat crosses it.
  const Symbol first_fence = grammar.variable(grammar.rules.size());
  Symbol fence = first_fence;
  Text joined;
  for (const Text& rule : grammar.rules) {
    joined.insert(joined.end(), rule.begin(), rule.end());
    joined.push_back(fence++);
  }
  joined.insert(joined.end(), grammar.start.begin(), grammar.start.end());
  // With overlapping counts, the bb of abababbbbb would go before its ab in every round.
  const Grammar found = build_grammar(
      joined, {.counting = Counting::non_overlapping, .ties = Ties::random, .seed = seed});

  const auto renamed = [&](Symbol symbol) {
    return found.is_variable(symbol) ? symbol - found.first_variable + first_fence : symbol;
  };
  Grammar result{.first_variable = grammar.first_variable};
  for (const Symbol symbol : found.start) {
    if (symbol < first_fence || found.is_variable(symbol)) {
      result.start.push_back(renamed(symbol));
    } else {
      result.rules.push_back(result.start);
      result.start.clear();
    }
  }
  for (const Text& rule : found.rules) {
    for (Symbol& symbol : result.rules.emplace_back(rule)) symbol = renamed(symbol);
  }
  return bottom_up(result);
}

std::vector<Word> words_of(const Grammar& grammar) {
  const Lengths lengths(grammar);
  std::vector<Word> words(grammar.rules.size());
  const auto place = [&](const Text& side, std::uint32_t position) {
    for (const Symbol symbol : side) {
      if (grammar.is_variable(symbol)) {
        Word& word = words[symbol - grammar.first_variable];
        word.span = {position, lengths[symbol]};
        ++word.uses;
      }
      position += lengths[symbol];
    }
  };
  place(grammar.start, 0);
  for (std::size_t k = words.size(); k-- > 0;) place(grammar.rules[k], words[k].span.start);
  return words;
}

std::vector<Span> pieces_of(const Grammar& grammar, std::size_t symbols) {
  const Lengths lengths(grammar);
  std::vector<Span> pieces;
  std::uint32_t position = 0;
  for (std::size_t k = 0; k < grammar.start.size(); ++k) {
    if (k % symbols == 0) pieces.push_back({position, 0});
    pieces.back().length += lengths[grammar.start[k]];
    position += lengths[grammar.start[k]];
  }
  return pieces;
}

}  // namespace mrrepair::detail::reparsing
