#include "wrong_engines.hpp"

#include <algorithm>
#include <atomic>
#include <map>
#include <utility>

#include "mrrepair/engine.hpp"
#include "mrrepair/oracle.hpp"

namespace mrrepair::test {
namespace {

enum class Fault {
  none,
  stale_count_in_run,
  second_most_frequent,
  runs_counted_without_overlap,
  last_pair_uncounted,
  left_one_short,
  no_right_extension,
  extends_by_first_two,
  no_trim,
  trim_at_length_2,
  trims_both_ends,
  last_occurrence_missed,
  skips_after_replacement,
  overlaps_replaced,
  early_stop,
  late_stop,
};

using Starts = std::vector<std::size_t>;

/// A straightforward implementation, with a switch at each place where one can go wrong.
class PlainEngine {
 public:
  PlainEngine(const Text& text, Algorithm algorithm, Fault fault)
      : algorithm_(algorithm), fault_(fault), run_(oracle::start_run(text)) {}

  Grammar operator()() {
    while (const auto pair = choose()) {
      Starts starts = occurrences_[*pair];
      Text word{pair->left, pair->right};
      if (algorithm_ != Algorithm::repair && starts.size() > 1) extend(word, starts);
      if (algorithm_ == Algorithm::mr_repair) trim(word, starts);
      if (!replace(word, starts)) break;
    }
    return run_;
  }

 private:
  [[nodiscard]] bool has(Fault fault) const { return fault_ == fault; }

  std::optional<Pair> choose() {
    const Text& text = run_.start;
    const auto old = std::exchange(occurrences_, {});
    for (std::size_t i = 0; i + 1 < text.size(); ++i)
      occurrences_[{text[i], text[i + 1]}].push_back(i);
    std::multimap<std::size_t, Pair, std::greater<>> ranked;
    for (const auto& [pair, starts] : occurrences_) {
      std::size_t count = starts.size();
      if (pair.left == pair.right && has(Fault::stale_count_in_run) && old.contains(pair))
        count = old.at(pair).size();
      if (has(Fault::runs_counted_without_overlap))
        count = text.size() - oracle::replace(text, Text{pair.left, pair.right}, 0).size();
      if (has(Fault::last_pair_uncounted) && starts.back() + 2 == text.size()) --count;
      if (count >= (has(Fault::early_stop) ? 3 : has(Fault::late_stop) ? 1 : 2))
        ranked.emplace(count, pair);
    }
    if (has(Fault::second_most_frequent) && ranked.size() > 1) ranked.erase(ranked.begin());
    return ranked.empty() ? std::nullopt : std::optional(ranked.begin()->second);
  }

  void extend(Text& word, Starts& starts) const {
    const Text& text = run_.start;
    const auto agree = [&](std::size_t offset) {  // Wraps around for the left side.
      const auto voters =
          std::span(starts).first(has(Fault::extends_by_first_two) ? 2 : starts.size());
      return std::ranges::all_of(voters, [&](std::size_t start) {
        return start + offset < text.size() && text[start + offset] == text[starts[0] + offset];
      });
    };
    std::size_t left = 0;
    while (agree(-left - 1)) ++left;
    if (has(Fault::left_one_short) && left > 0) --left;
    std::size_t right = 2;
    while (!has(Fault::no_right_extension) && agree(right)) ++right;
    word.assign(text.data() + starts[0] - left, text.data() + starts[0] + right);
    for (std::size_t& start : starts) start -= left;
  }

  void trim(Text& word, Starts& starts) const {
    if (has(Fault::no_trim) || word.size() <= (has(Fault::trim_at_length_2) ? 1 : 2) ||
        word.front() != word.back())
      return;
    word.erase(word.begin());
    for (std::size_t& start : starts) ++start;
    if (has(Fault::trims_both_ends) && word.size() > 2) word.pop_back();
  }

  /// False if nothing got shorter, so that no fault loops for ever.
  bool replace(const Text& word, const Starts& starts) {
    const Text& text = run_.start;
    Text next;
    std::size_t copied = 0;
    for (const std::size_t start : starts) {
      const std::size_t end = start + word.size();
      if (end > text.size() || (start < copied && !has(Fault::overlaps_replaced))) continue;
      if (has(Fault::last_occurrence_missed) && end == text.size()) continue;
      if (has(Fault::skips_after_replacement) && start == copied && copied > 0) continue;
      next.insert(next.end(), text.data() + std::min(copied, start), text.data() + start);
      next.push_back(run_.variable(run_.rules.size()));
      copied = end;
    }
    next.insert(next.end(), text.data() + copied, text.data() + text.size());
    run_.rules.push_back(word);
    const std::size_t before = text.size();
    run_.start = std::move(next);
    return run_.start.size() < before;
  }

  Algorithm algorithm_;
  Fault fault_;
  Grammar run_;
  std::map<Pair, Starts> occurrences_;
};

/// The plain engine is too slow for long texts, so those go to the right one.
Compressor with_fault(Algorithm algorithm, Fault fault) {
  return [=](const Text& text) {
    return text.size() > 300 ? build_grammar(text, {algorithm})
                             : PlainEngine(text, algorithm, fault)();
  };
}

Grammar stops_at_nul(const Text& text) {
  return build_grammar(Text(text.begin(), std::ranges::find(text, 0)));
}

Grammar symbols_in_16_bits(const Text& text) {
  Grammar grammar = build_grammar(text, {Algorithm::repair});
  if (grammar.first_variable > 256) return grammar;
  for (Symbol& symbol : grammar.start) symbol &= 0xFFFF;
  return grammar;
}

Grammar rule_length_in_16_bits(const Text& text) {
  Grammar grammar = build_grammar(text);
  for (Text& rule : grammar.rules) rule.resize(rule.size() & 0xFFFF);
  return grammar;
}

/// Once a count wraps around, the pair looks rare. Here it is left until the others are done.
Grammar counts_in_16_bits(const Text& text) {
  const oracle::TopPairs top = oracle::most_frequent_pairs(text);
  if (top.frequency <= 0xFFFF) return build_grammar(text, {Algorithm::repair});
  return oracle::after_step(oracle::start_run(text), TextView(text).last(2));
}

Grammar seeded_by_the_clock(const Text& text) {
  static std::atomic<std::uint64_t> clock = 0;
  return build_grammar(text, {.algorithm = Algorithm::repair,
                              .ties = ++clock % 2 == 0 ? Ties::oldest : Ties::newest});
}

Grammar reads_past_an_empty_text(const Text& text) {
  std::ignore = text.at(0);
  return build_grammar(text);
}

}  // namespace

Grammar plain_engine(const Text& text, Algorithm algorithm) {
  return with_fault(algorithm, Fault::none)(text);
}

const std::vector<WrongEngine>& wrong_engines() {
  constexpr Algorithm repair = Algorithm::repair;
  constexpr Algorithm mr_repair = Algorithm::mr_repair;
  const auto faulty = [](std::string name, Algorithm algorithm, Fault fault) {
    return WrongEngine{std::move(name), algorithm, with_fault(algorithm, fault)};
  };
  static const std::vector<WrongEngine> all{
      faulty("stale_count_in_run", repair, Fault::stale_count_in_run),
      faulty("second_most_frequent", repair, Fault::second_most_frequent),
      faulty("runs_counted_without_overlap", repair, Fault::runs_counted_without_overlap),
      faulty("last_pair_uncounted", repair, Fault::last_pair_uncounted),
      faulty("left_one_short", mr_repair, Fault::left_one_short),
      faulty("no_right_extension", mr_repair, Fault::no_right_extension),
      faulty("extends_by_first_two", mr_repair, Fault::extends_by_first_two),
      faulty("no_trim", mr_repair, Fault::no_trim),
      faulty("trim_at_length_2", mr_repair, Fault::trim_at_length_2),
      faulty("trims_both_ends", mr_repair, Fault::trims_both_ends),
      faulty("last_occurrence_missed", repair, Fault::last_occurrence_missed),
      faulty("skips_after_replacement", repair, Fault::skips_after_replacement),
      faulty("overlaps_replaced", Algorithm::naive_mr_repair, Fault::overlaps_replaced),
      faulty("early_stop", mr_repair, Fault::early_stop),
      faulty("late_stop", repair, Fault::late_stop),
      {"stops_at_nul", mr_repair, stops_at_nul},
      {"seeded_by_the_clock", repair, seeded_by_the_clock},
      {"reads_past_an_empty_text", mr_repair, reads_past_an_empty_text},
      {"symbols_in_16_bits", repair, symbols_in_16_bits, false},
      {"rule_length_in_16_bits", mr_repair, rule_length_in_16_bits, false},
      {"counts_in_16_bits", repair, counts_in_16_bits, false},
  };
  return all;
}

}  // namespace mrrepair::test
