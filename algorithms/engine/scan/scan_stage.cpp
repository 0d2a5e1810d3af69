#include "scan_stage.hpp"

#include <bitset>
#include <optional>

#include "byte_text.hpp"

namespace mrrepair::detail {
namespace {

struct Candidate {
  Code left;
  Code right;
  std::uint32_t frequency;
  std::uint64_t key;

  [[nodiscard]] Pattern pattern() const { return {.codes = {left, right}, .length = 2}; }
};

Pattern with_code(Pattern pattern, Code code, bool in_front) {
  pattern.codes[pattern.length++] = code;
  Code* const end = pattern.codes.data() + pattern.length;
  if (in_front) std::rotate(pattern.codes.data(), end - 1, end);
  return pattern;
}

class Scan {
 public:
  Scan(std::span<Code> codes, Run& run)
      : run_(run),
        text_(codes, run),
        free_codes_(run.meter),
        pairs_(run.meter),
        top_(run.meter),
        batch_(run.meter) {}

  void name_terminals(TextView symbol_of, Symbol first_variable) {
    Array<Symbol> terminals(run_.meter);
    for (std::size_t value = 0; value < code_count; ++value) {
      const auto code = static_cast<Code>(value);
      if (!text_.occurs_at_first(code)) {
        free_codes_.push_back(code);
        continue;
      }
      terminals.push_back(symbol_of.empty() ? code : symbol_of[code]);
      id_of_[code] = static_cast<Id>(terminals.size());
      list_pairs_of(code);
    }
    run_.rulebook.set_terminals(terminals, first_variable);
  }

  ScanResult operator()() {
    // These policies need positions, or every tied pair, or the overlaps of a repeat.
    const bool allowed = !run_.ties_by_position() && !run_.options.choose && !run_.options.trim_if;
    while (allowed && room() > 0 && rank_pairs() && plan_pass()) apply_pass();
    std::uint32_t top_count = 1;
    for (const auto& [left, right] : pairs_)
      top_count = std::max(top_count, text_.count(left, right));
    return {text_.halves(), id_of_, top_count};
  }

 private:
  /// How many rules the next pass may make.
  [[nodiscard]] std::size_t room() const {
    const Tuning& tuning = run_.tuning;
    if (text_.length() < tuning.scan_min_length / 16) return 0;
    return std::min({free_codes_.size(), tuning.scan_batch,
                     tuning.scan_max_rules - run_.rulebook.rule_count()});
  }

  /// Lists the repeated pairs of a newly named code with the codes named so far.
  void list_pairs_of(Code code) {
    for (std::size_t value = 0; value < code_count; ++value) {
      const auto other = static_cast<Code>(value);
      if (id_of_[other] == edge) continue;
      if (text_.count(other, code) > 1) pairs_.push_back({other, code});
      if (other != code && text_.count(code, other) > 1) pairs_.push_back({code, other});
    }
  }

  /// Fills `top_` with the best pairs in order, one more than a pass can take. False if none is
  /// common enough to scan for.
  bool rank_pairs() {
    const std::size_t least = std::max<std::size_t>(2, text_.length() / run_.tuning.scan_rarity);
    top_.clear();
    for (const auto& [left, right] : pairs_) {
      if (const std::uint32_t count = text_.count(left, right); count >= least) {
        top_.push_back({left, right, count, run_.tie_key(id_of_[left], id_of_[right])});
      }
    }
    run_.meter.count(pairs_.size());
    if (top_.empty()) return false;
    sort_top();
    // The count of xx only bounds its non-overlapping frequency, until a pass has found that.
    for (std::bitset<code_count> exact; run_.options.counting == Counting::non_overlapping;) {
      Candidate& first = top_.front();
      if (first.left != first.right || exact[first.left]) break;
      exact[first.left] = true;
      first.frequency = static_cast<std::uint32_t>(text_.occurrences(first.pattern()).disjoint);
      sort_top();
      batchable_ = false;
    }
    return top_.front().frequency >= least;
  }

  void sort_top() {
    const auto sorted = static_cast<std::ptrdiff_t>(std::min(top_.size(), room() + 1));
    std::partial_sort(
        top_.begin(), top_.begin() + sorted, top_.end(), [](const auto& a, const auto& b) {
          return a.frequency != b.frequency ? a.frequency > b.frequency : a.key < b.key;
        });
  }

  /// Chooses the words of the next pass. False if the next rule is too long for a scan.
  bool plan_pass() {
    batch_.clear();
    if (std::exchange(batchable_, true)) plan_batch();
    if (!batch_.empty()) return true;
    Pattern word = top_.front().pattern();
    if (run_.options.algorithm != Algorithm::repair && !extend(word)) return false;
    if (run_.is_trimmable(word)) {
      if (run_.options.trim != Trim::last) std::shift_left(word.codes.begin(), word.codes.end(), 1);
      --word.length;
    }
    batch_.push_back(word);
    return true;
  }

  /// Takes the top pairs down to a frequency f such that no two pairs of frequency f or more can
  /// overlap. Then none of them extends, none changes another's count, and each new pair is rarer
  /// than f, as the pair it came from was. So one pass does just what single steps would.
  void plan_batch() {
    std::bitset<code_count> lefts;
    std::bitset<code_count> rights;
    std::size_t safe = 0;
    for (std::size_t i = 0; i < std::min(top_.size(), room()); ++i) {
      lefts[top_[i].left] = rights[top_[i].right] = true;
      if ((lefts & rights).any()) break;
      if (i + 1 == top_.size() || top_[i + 1].frequency < top_[i].frequency) safe = i + 1;
    }
    for (std::size_t i = 0; i < safe; ++i) batch_.push_back(top_[i].pattern());
  }

  /// Grows the pair to its maximal repeat. False if that does not fit in a pattern.
  bool extend(Pattern& word) {
    const std::uint32_t count = text_.count(word.front(), word.back());
    const auto grow = [&](bool in_front) {
      for (std::size_t value = 0; value < code_count; ++value) {
        const auto code = static_cast<Code>(value);
        if ((in_front ? text_.count(code, word.front()) : text_.count(word.back(), code)) < count)
          continue;
        const Pattern longer = with_code(word, code, in_front);
        if (!text_.is_as_frequent(longer, word, count)) continue;
        word = longer;
        return true;
      }
      return false;
    };
    while (word.length < max_pattern_length) {
      if (!grow(true) && !grow(false)) return true;
    }
    return false;
  }

  void apply_pass() {
    for (Pattern& pattern : batch_) {
      pattern.variable = free_codes_.back();
      free_codes_.pop_back();
    }
    text_.replace(batch_);
    for (std::size_t k = 0; k < batch_.size(); ++k) {
      const Pattern& pattern = batch_[k];
      std::array<Id, max_pattern_length> word{};
      for (std::size_t i = 0; i < pattern.length; ++i) word[i] = id_of_[pattern.codes[i]];
      id_of_[pattern.variable] =
          run_.rulebook.add(std::span(word).first(pattern.length), top_[k].frequency);
      list_pairs_of(pattern.variable);
    }
  }

  Run& run_;
  ByteText text_;
  std::array<Id, code_count> id_of_{};  // `edge` for a free code.
  Array<Code> free_codes_;
  Array<std::array<Code, 2>> pairs_;  // Every pair that repeated when it arose.
  Array<Candidate> top_;
  bool batchable_ = true;  // Whether `top_` is ranked by plain counts, which a batch relies on.
  Array<Pattern> batch_;
};

}  // namespace

ScanResult run_scan_stage(std::string& bytes, TextView symbol_of, Symbol first_variable, Run& run) {
  Scan scan({reinterpret_cast<Code*>(bytes.data()), bytes.size()}, run);
  scan.name_terminals(symbol_of, first_variable);
  return scan();
}

}  // namespace mrrepair::detail
