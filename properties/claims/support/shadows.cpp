#include <algorithm>
#include <set>

#include "mrrepair/audit.hpp"
#include "phases.hpp"
#include "runs.hpp"

namespace mrrepair::detail {
namespace {

struct Shadow {
  Grammar run;
  std::string illegal;  ///< Why it is not a RePair run. Empty if it is one.
};

Outcome judge(const Grammar& run, std::vector<Shadow> shadows, ShadowCheck check) {
  std::vector<Grammar> legal;
  for (Shadow& shadow : shadows) {
    if (!shadow.illegal.empty()) {
      return Outcome::fail("a shadow is no RePair run: {}", shadow.illegal)
          .showing("MR-RePair", run)
          .showing("Its shadow", shadow.run);
    }
    legal.push_back(std::move(shadow.run));
  }
  return check(run, legal);
}

/// The word with the shadow's variables in place of the shadowed run's.
Text translated(Text word, const Grammar& run, const Text& variable_for_rule) {
  for (Symbol& symbol : word) {
    if (run.is_variable(symbol)) symbol = variable_for_rule.at(symbol - run.first_variable);
  }
  return word;
}

enum class Bracketing { leftwards, rightwards, balanced };

/// Writes the shadow down without running it, and lets the audit judge it. Time O(n log n).
Shadow audited_shadow(const Text& text, const Grammar& run, Bracketing bracketing) {
  Grammar shadow{.first_variable = run.first_variable};
  const auto join = [&](Symbol left, Symbol right) {
    shadow.rules.push_back({left, right});
    return shadow.variable(shadow.rules.size() - 1);
  };
  Text variables;
  for (const Text& rule : run.rules) {
    Text word = translated(rule, run, variables);
    while (bracketing == Bracketing::balanced && word.size() > 2) {
      Text halved;
      for (std::size_t i = 0; i < word.size(); i += 2)
        halved.push_back(i + 1 < word.size() ? join(word[i], word[i + 1]) : word[i]);
      word = std::move(halved);
    }
    const bool from_right = bracketing == Bracketing::leftwards;
    if (from_right) std::ranges::reverse(word);
    Symbol whole = word.at(0);
    for (std::size_t i = 1; i < word.size(); ++i)
      whole = from_right ? join(word[i], whole) : join(whole, word[i]);
    variables.push_back(whole);
  }
  shadow.start = translated(run.start, run, variables);
  const oracle::Audit audit = oracle::audit(text, shadow, Algorithm::repair);
  return {std::move(shadow),
          audit.legal() ? "" : fmt::format("at step {}, {}", audit.step, audit.reason)};
}

/// Runs RePair's steps on the text, in every order that builds the rules one after the other.
/// Orders that have put the same brackets so far are followed once.
class ShadowSearch {
 public:
  ShadowSearch(const Grammar& run, std::size_t& budget) : run_(run), budget_(budget) {}

  std::optional<std::vector<Shadow>> operator()(const Text& text) && {
    for (pending_.push_back({oracle::start_run(text)}); !pending_.empty(); --budget_) {
      if (budget_ == 0) return std::nullopt;
      Partial partial = std::move(pending_.back());
      pending_.pop_back();
      advance(std::move(partial));
    }
    return std::move(shadows_);
  }

 private:
  /// Rule, first symbol and end of a bracket.
  using Brackets = std::set<std::array<std::size_t, 3>>;

  struct Partial {
    Grammar shadow;
    Text variables;                    // One for each finished rule.
    Text word;                         // What is left to join of the current rule.
    std::vector<std::size_t> borders;  // Of the word's symbols, within that rule.
    Brackets brackets;
  };

  void advance(Partial partial) {
    const oracle::TopPairs top = oracle::most_frequent_pairs(partial.shadow.start);
    if (partial.word.size() == 1) partial.variables.push_back(partial.word[0]);
    const std::size_t rule = partial.variables.size();
    if (rule == run_.rules.size()) {
      return shadows_.push_back(
          {std::move(partial.shadow), top.pairs.empty() ? "" : "it stops while a pair repeats"});
    }
    if (partial.word.size() < 2) {
      partial.word = translated(run_.rules[rule], run_, partial.variables);
      partial.borders.clear();
      for (std::size_t i = 0; i <= partial.word.size(); ++i) partial.borders.push_back(i);
    }
    for (std::size_t i = 0; i + 1 < partial.word.size(); ++i) {
      const Text pair{partial.word[i], partial.word[i + 1]};
      if (std::ranges::count(top.pairs, pair, &oracle::Occurrences::word) == 0) {
        shadows_.push_back({partial.shadow, in_quotes(pair, {run_.first_variable}) +
                                                " is not a most frequent pair"});
      } else {
        join(partial, i, pair);
      }
    }
  }

  void join(const Partial& from, std::size_t i, const Text& pair) {
    Brackets brackets = from.brackets;
    brackets.insert({from.variables.size(), from.borders[i], from.borders[i + 2]});
    if (!seen_.insert(brackets).second) return;
    Partial next{oracle::after_step(from.shadow, pair), from.variables, from.word, from.borders,
                 std::move(brackets)};
    next.word[i] = from.shadow.variable(from.shadow.rules.size());
    next.word.erase(next.word.begin() + static_cast<std::ptrdiff_t>(i + 1));
    next.borders.erase(next.borders.begin() + static_cast<std::ptrdiff_t>(i + 1));
    pending_.push_back(std::move(next));
  }

  const Grammar& run_;
  std::size_t& budget_;
  std::vector<Partial> pending_;
  std::set<Brackets> seen_;
  std::vector<Shadow> shadows_;
};

}  // namespace

Outcome for_all_shadowed_runs(const Text& text, const Context& context, ShadowCheck check) {
  const Options& options = context.options;
  const Grammar engine_run = context.engine(
      text, {.trim = options.trim, .ties = options.ties, .seed = options.seed}, nullptr);
  if (engine_run.rules.empty() && oracle::most_frequent_pairs(text).pairs.empty())
    return Outcome::vacuous("nothing repeats");
  std::vector<Shadow> some{audited_shadow(text, engine_run, Bracketing::rightwards)};
  if (rules_length(engine_run) > 2 * engine_run.rules.size()) {
    some.push_back(audited_shadow(text, engine_run, Bracketing::leftwards));
    some.push_back(audited_shadow(text, engine_run, Bracketing::balanced));
  }
  const std::size_t sample_size = some.size();
  if (Outcome outcome = judge(engine_run, std::move(some), check); outcome.failed()) return outcome;

  const auto sampled = [&] {
    return Outcome{
        .explanation = fmt::format("the engine's run and {} of its shadows", sample_size),
        .sampled = true};
  };
  std::size_t budget = context.state_budget;
  const auto runs = every_run(text, Algorithm::mr_repair, budget);
  if (!runs) return sampled();
  for (const Grammar& run : *runs) {
    auto shadows = ShadowSearch(run, budget)(text);
    if (!shadows) return sampled();
    if (Outcome outcome = judge(run, std::move(*shadows), check); outcome.failed()) return outcome;
  }
  return Outcome::pass("every run and shadow");
}

}  // namespace mrrepair::detail
