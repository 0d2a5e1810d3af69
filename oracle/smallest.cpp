// A smallest grammar, by branch and bound over the words that its rules derive.
//
// Once those words are chosen, the best right-hand side for each of them, and for the text, is a
// shortest path over the shorter words. So the search decides, word by word, which are in.
//
// The bound. Take a grammar that agrees with the decisions so far. Write out the right-hand sides
// of the words that are in, shortest first, and then the start rule. Expand each undecided rule in
// place at its first use, which saves 1 for that rule. Each of its other uses now follows an
// occurrence of its word. If at most k occurrences of the word are disjoint, there are at most
// k − 1 such uses, so a price of 1 + 1/(k − 1) for each of them adds no more than was saved. The
// shortest paths under these prices are thus a lower bound. If they use no undecided word, they are
// a grammar, and the best one that agrees with the decisions.
#include <algorithm>
#include <limits>

#include "mrrepair/measures.hpp"
#include "mrrepair/oracle.hpp"

namespace mrrepair::oracle {
namespace {

/// The price of one symbol. Prices are rounded down, which keeps the bound valid.
constexpr std::uint64_t unit = 720720;
constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

enum class Choice { undecided, in, out };

struct Word {
  std::uint32_t start = 0;  ///< Of one occurrence.
  std::uint32_t length = 0;
  std::uint64_t price = 0;  ///< Of a use while it is undecided.
  Choice choice = Choice::undecided;
  std::uint64_t first_end = 0;  ///< Where it first ends in the texts of one bound, by the clock.
};

std::size_t most_disjoint(const Positions& starts, std::size_t length) {
  std::size_t count = 0;
  std::size_t free_from = 0;
  for (const std::uint32_t start : starts) {
    if (start < free_from) continue;
    ++count;
    free_from = start + length;
  }
  return count;
}

class Search {
 public:
  explicit Search(TextView text)
      : text_(text), words_at_(text.size()), price_(text.size() + 1), last_(text.size() + 1) {
    const Positions suffixes = suffix_array(text);
    const Positions lcp = lcp_array(text, suffixes);
    const std::uint32_t longest = text.empty() ? 0 : std::ranges::max(lcp);
    Positions starts;
    for (std::uint32_t length = 2; length <= longest; ++length) {
      for (std::size_t i = 0; i < text.size(); ++i) {
        starts.push_back(suffixes[i]);
        if (i + 1 < text.size() && lcp[i + 1] >= length) continue;
        std::ranges::sort(starts);
        add_if_it_can_pay(starts, length);
        starts.clear();
      }
    }
  }

  /// Lowers the size of `best.grammar` and raises `best.lower_bound`, as far as the budget goes.
  void improve(Smallest& best, std::uint64_t budget, const std::atomic<bool>* stop) {
    std::size_t size = size_without_terminals(best.grammar);
    std::size_t floor = best.lower_bound;  // For the grammars that agree with the decisions.
    std::vector<std::pair<std::uint32_t, std::size_t>> decided;  // A word, and the floor before.
    while (work_ < budget && (stop == nullptr || !*stop)) {
      floor = std::max(floor, bound());
      if (floor < size && shortest_undecided_ != none) {
        decided.emplace_back(shortest_undecided_, floor);
        choose(shortest_undecided_, Choice::in);
        continue;
      }
      if (floor < size) {
        best.grammar = grammar(best.grammar.first_variable);
        size = size_without_terminals(best.grammar);
      }
      for (; !decided.empty() && words_[decided.back().first].choice == Choice::out;
           decided.pop_back())
        choose(decided.back().first, Choice::undecided);
      if (decided.empty()) {
        best.lower_bound = size;
        return;
      }
      choose(decided.back().first, Choice::out);
      floor = decided.back().second;
    }
    // What is left to try is the present branch, and each word that is in with that word out.
    for (const auto& [word, before] : decided) {
      if (words_[word].choice == Choice::in) floor = std::min(floor, before);
    }
    best.lower_bound = std::min(floor, size);
  }

 private:
  /// Some smallest grammar has only rules with (uses − 1)(length − 1) ≥ 2, since to inline any
  /// other rule costs nothing.
  void add_if_it_can_pay(const Positions& starts, std::uint32_t length) {
    const std::size_t uses = most_disjoint(starts, length);
    if ((uses - 1) * (length - 1) < 2) return;
    for (const std::uint32_t start : starts)
      words_at_[start].push_back(static_cast<std::uint32_t>(words_.size()));
    words_.push_back({starts.front(), length, unit + unit / (uses - 1)});
  }

  void choose(std::uint32_t word, Choice choice) {
    words_[word].choice = choice;
    std::erase(rules_, word);
    if (choice == Choice::in) rules_.insert(std::ranges::lower_bound(rules_, word), word);
  }

  std::size_t bound() {
    bound_began_ = clock_;
    shortest_undecided_ = none;
    std::uint64_t total = 0;
    for (const std::uint32_t rule : rules_) total += parse(words_[rule].start, words_[rule].length);
    total += parse(0, text_.size());
    return (total + unit - 1) / unit;
  }

  /// The price of a shortest path over a part of the text. The path is left in `last_`.
  std::uint64_t parse(std::size_t start, std::size_t length) {
    std::fill_n(price_.begin() + 1, length, std::numeric_limits<std::uint64_t>::max());
    for (std::size_t at = 0; at < length; ++at, ++clock_, ++work_) {
      step(at, 1, unit, none);
      for (const std::uint32_t number : words_at_[start + at]) {
        Word& word = words_[number];
        if (at + word.length > length || word.length == length) break;
        ++work_;
        if (word.choice == Choice::in) step(at, word.length, unit, number);
        if (word.choice != Choice::undecided) continue;
        if (word.first_end <= bound_began_) word.first_end = clock_ + word.length;
        if (word.first_end <= clock_) step(at, word.length, word.price, number);
      }
    }
    for (std::size_t end = length; end > 0; end -= length_of(last_[end])) {
      if (last_[end] != none && words_[last_[end]].choice == Choice::undecided)
        shortest_undecided_ = std::min(shortest_undecided_, last_[end]);
    }
    return price_[length];
  }

  void step(std::size_t from, std::size_t length, std::uint64_t price, std::uint32_t word) {
    if (price_[from] + price >= price_[from + length]) return;
    price_[from + length] = price_[from] + price;
    last_[from + length] = word;
  }

  [[nodiscard]] std::size_t length_of(std::uint32_t word) const {
    return word == none ? 1 : words_[word].length;
  }

  /// The paths of the last bound, found again. Requires that they use no undecided word.
  Grammar grammar(Symbol first_variable) {
    Grammar made{.first_variable = first_variable};
    const auto right_side = [&](std::size_t start, std::size_t length) {
      parse(start, length);
      Text side;
      for (std::size_t end = length; end > 0; end -= length_of(last_[end])) {
        side.push_back(last_[end] == none
                           ? text_[start + end - 1]
                           : made.variable(std::ranges::find(rules_, last_[end]) - rules_.begin()));
      }
      std::ranges::reverse(side);
      return side;
    };
    bound_began_ = clock_;
    for (const std::uint32_t rule : rules_)
      made.rules.push_back(right_side(words_[rule].start, words_[rule].length));
    made.start = right_side(0, text_.size());
    return made;
  }

  TextView text_;
  std::vector<Word> words_;           // Shortest first.
  std::vector<Positions> words_at_;   // The words that begin at each position, shortest first.
  std::vector<std::uint32_t> rules_;  // The words that are in, shortest first.

  std::vector<std::uint64_t> price_;         // Of a shortest path to each position,
  std::vector<std::uint32_t> last_;          // and its last word, or none for a symbol.
  std::uint32_t shortest_undecided_ = none;  // On the paths of the last bound.
  std::uint64_t clock_ = 0;                  // Symbols parsed so far.
  std::uint64_t bound_began_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace

Smallest smallest_grammar(TextView text, std::uint64_t budget, const std::atomic<bool>* stop) {
  Smallest best{start_run(text), lz77_factor_count(text)};
  if (!best.exact() && text.size() <= longest_for_smallest)
    Search(text).improve(best, budget, stop);
  return best;
}

}  // namespace mrrepair::oracle
