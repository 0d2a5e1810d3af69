// The derivation tree tells where each rule was applied. Those places are occurrences of the rule
// that do not overlap, so a step is legal if its word is right and it has enough of them.
#include "mrrepair/audit.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "mrrepair/detail/expansion.hpp"
#include "replay.hpp"

namespace mrrepair::oracle {
namespace {

using detail::Replay;

/// For each rule, the positions in the text at which the derivation uses it, ascending.
std::vector<Positions> uses_of_rules(const Grammar& grammar) {
  const std::vector<std::size_t> lengths = detail::expanded_lengths(grammar);
  std::vector<Positions> uses(grammar.rules.size());
  const auto hand_down = [&](const Text& word, const Positions& starts) {
    std::uint32_t offset = 0;
    for (const Symbol symbol : word) {
      if (!grammar.is_variable(symbol)) {
        ++offset;
        continue;
      }
      const std::size_t rule = symbol - grammar.first_variable;
      for (const std::uint32_t start : starts) uses[rule].push_back(start + offset);
      offset += static_cast<std::uint32_t>(lengths[rule]);
    }
  };
  hand_down(grammar.start, {0});
  for (std::size_t k = grammar.rules.size(); k-- > 0;) {
    const Text& word = grammar.rules[k];
    if (word.size() > 1 || !grammar.is_variable(word[0])) {
      std::ranges::sort(uses[k]);
      hand_down(word, uses[k]);
      continue;
    }
    // A rule of one symbol ends the audit. It gives its uses away, so long chains cost no memory.
    Positions& heir = uses[word[0] - grammar.first_variable];
    if (heir.size() < uses[k].size()) heir.swap(uses[k]);
    heir.insert(heir.end(), uses[k].begin(), uses[k].end());
    uses[k] = Positions();
  }
  return uses;
}

/// Counts overlapping occurrences in linear time, by Knuth, Morris and Pratt.
std::size_t count_occurrences(const Text& text, const Text& word) {
  std::vector<std::size_t> border(word.size() + 1);
  const auto advance = [&](std::size_t matched, Symbol symbol) {
    while (matched > 0 && (matched == word.size() || word[matched] != symbol))
      matched = border[matched];
    return matched + (word[matched] == symbol ? 1 : 0);
  };
  for (std::size_t i = 1; i < word.size(); ++i) border[i + 1] = advance(border[i], word[i]);
  std::size_t count = 0;
  std::size_t matched = 0;
  for (const Symbol symbol : text) {
    matched = advance(matched, symbol);
    count += matched == word.size() ? 1 : 0;
  }
  return count;
}

std::size_t largest_placement(const std::vector<Replay::Span>& spans) {
  std::size_t count = 0;
  std::uint32_t free = 0;
  for (const Replay::Span& span : spans) {
    if (span.first < free) continue;
    free = span.last + 1;
    ++count;
  }
  return count;
}

class Auditor {
 public:
  Auditor(TextView text, const Grammar& grammar, Algorithm algorithm, Counting counting)
      : grammar_(grammar), algorithm_(algorithm), replay_(text, counting) {}

  Audit operator()() {
    std::vector<Positions> uses = uses_of_rules(grammar_);
    for (std::size_t k = 0; k < grammar_.rules.size(); ++k) {
      const Positions starts = std::move(uses[k]);
      check_step(grammar_.rules[k], starts);
      if (!audit_.legal()) return audit_;
      audit_.frequencies.push_back(static_cast<std::uint32_t>(replay_.top_frequency()));
      replay_.replace(starts, grammar_.rules[k].size(), grammar_.variable(k));
    }
    if (replay_.top_frequency() >= 2) reject(Fault::early_stop, "it stopped, but " + due());
    return audit_;
  }

 private:
  void check_step(const Text& word, const Positions& starts) {
    const std::size_t top = replay_.top_frequency();
    if (top < 2)
      return reject(Fault::not_most_frequent,
                    chosen(word) + ", but no pair has frequency 2, so the run is over");
    if (word.size() < 2) return reject(Fault::wrong_word, chosen(word) + ", but " + due());

    // In a legal word, a pair of two different symbols occurs just where the word does.
    auto anchor = std::ranges::adjacent_find(word, std::not_equal_to());
    if (anchor == word.end()) anchor = word.begin();
    const std::optional<std::uint32_t> place =
        starts.empty() ? replay_.find({anchor[0], anchor[1]})
                       : replay_.after(starts[0], anchor - word.begin());
    if (!place || replay_.frequency_at(*place) != top)
      return reject(Fault::not_most_frequent, chosen(word) + ", but " + due());

    const Replay::MaximalRepeat repeat = replay_.around(*place, algorithm_ != Algorithm::repair);
    const std::vector<Text> allowed = words_for(repeat.word);
    if (std::ranges::count(allowed, word) == 0) {
      return reject(Fault::wrong_word, chosen(word) + ", but " + due(repeat.word));
    }
    const bool trimmed = word.size() < repeat.word.size();
    const std::size_t possible = trimmed ? repeat.spans.size() : largest_placement(repeat.spans);
    if (starts.size() != possible) {
      reject(Fault::occurrences_left, fmt::format("{}, but replaced {} of {} possible occurrences",
                                                  chosen(word), starts.size(), possible));
    }
  }

  [[nodiscard]] std::vector<Text> words_for(const Text& r) const {
    if (algorithm_ != Algorithm::mr_repair || r.size() <= 2 || r.front() != r.back()) return {r};
    return {Text(r.begin() + 1, r.end()), Text(r.begin(), r.end() - 1)};
  }

  [[nodiscard]] std::string quoted(const Text& word) const {
    return "'" + show(word, {grammar_.first_variable, grammar_.kind, 40}) + "'";
  }

  [[nodiscard]] std::string chosen(const Text& word) const {
    const auto place = word.size() == 2 ? replay_.find({word[0], word[1]}) : std::nullopt;
    const std::size_t frequency =
        place ? replay_.frequency_at(*place) : count_occurrences(replay_.text(), word);
    return fmt::format("it chose {} of frequency {}", quoted(word), frequency);
  }

  [[nodiscard]] std::string due(const Text& repeat) const {
    const std::vector<Text> words = words_for(repeat);
    const std::string what = words.size() == 1
                                 ? quoted(repeat)
                                 : fmt::format("{} or {}, trimmed from {},", quoted(words[0]),
                                               quoted(words[1]), quoted(repeat));
    return fmt::format("should have taken {} of frequency {}", what, replay_.top_frequency());
  }

  std::string due() {
    return due(replay_.around(replay_.find_a_top_pair(), algorithm_ != Algorithm::repair).word);
  }

  void reject(Fault fault, std::string reason) {
    audit_.fault = fault;
    audit_.step = audit_.frequencies.size() + 1;
    audit_.reason = std::move(reason);
  }

  const Grammar& grammar_;
  Algorithm algorithm_;
  Replay replay_;
  Audit audit_;
};

/// Empty if the grammar derives the text.
std::string difference(TextView text, const Grammar& grammar) {
  if (const std::size_t length = derived_length(grammar); length != text.size()) {
    return fmt::format("the grammar derives a text of length {}, but the input has length {}",
                       length, text.size());
  }
  const Text derived = expand(grammar);
  const auto [given, got] = std::ranges::mismatch(text, derived);
  if (given == text.end()) return "";
  return fmt::format("the grammar derives symbol {} at position {}, but the input has {}", *got,
                     given - text.begin(), *given);
}

}  // namespace

Audit audit(TextView text, const Grammar& grammar, Algorithm algorithm, Counting counting) {
  if (std::string reason = difference(text, grammar); !reason.empty()) {
    return {Fault::wrong_text, grammar.rules.size() + 1, std::move(reason)};
  }
  if (const auto use = detail::first_later_use(grammar)) {
    return {Fault::wrong_word, use->user + 1,
            fmt::format("v{} uses the later rule v{}; the grammar derives the text, but its rules "
                        "are not in the order in which a run would make them",
                        use->user + 1, use->used + 1)};
  }
  return Auditor(text, grammar, algorithm, counting)();
}

}  // namespace mrrepair::oracle
