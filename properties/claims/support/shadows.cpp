#include "shadows.hpp"

#include <algorithm>

#include "mrrepair/audit.hpp"
#include "mrrepair/detail/wording.hpp"

namespace mrrepair::detail {
namespace {

/// The word with the shadow's variables in place of the shadowed run's.
Text translated(Text word, const Grammar& run, const Text& variable_for_rule) {
  for (Symbol& symbol : word) {
    if (run.is_variable(symbol)) symbol = variable_for_rule.at(symbol - run.first_variable);
  }
  return word;
}

/// A rule of up to three symbols has no other bracketing. Of a longer one, the audit of these shows
/// that each of its pairs is most frequent, and then the other bracketings are symmetric.
std::vector<Bracketing> bracketings_for(const Grammar& run) {
  std::size_t longest = 0;
  for (const Text& rule : run.rules) longest = std::max(longest, rule.size());
  std::vector<Bracketing> all{Bracketing::rightwards};
  if (longest > 2) all.push_back(Bracketing::leftwards);
  if (longest > 3) all.push_back(Bracketing::balanced);
  return all;
}

Outcome check_shadows(const Text& text, const Grammar& run, const Context& context,
                      ShadowCheck check) {
  std::vector<Grammar> shadows;
  for (const Bracketing bracketing : bracketings_for(run)) {
    const Grammar& shadow = shadows.emplace_back(shadow_of(run, bracketing));
    const oracle::Audit audit =
        context.audit(text, shadow, Algorithm::repair, Counting::overlapping);
    if (!audit.legal()) {
      return Outcome::fail("a shadow is no RePair run: at step {}, {}", audit.step, audit.reason)
          .showing("MR-RePair", run)
          .showing("Its shadow", shadow);
    }
  }
  return check(run, shadows);
}

}  // namespace

Grammar shadow_of(const Grammar& run, Bracketing bracketing) {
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
  return shadow;
}

Outcome for_all_shadowed_runs(const Text& text, const Context& context, ShadowCheck check) {
  const Grammar engine_run =
      context.engine(text, engine_options(context, Algorithm::mr_repair), nullptr);
  if (engine_run.rules.empty() && !has_repeated_pair(text)) return nothing_repeats();
  if (Outcome outcome = check_shadows(text, engine_run, context, check); outcome.failed())
    return outcome;
  if (text.size() > longest_explored)
    return passed_on("the engine's run with " +
                     counted(bracketings_for(engine_run).size(), "shadow"));

  Budget budget(context.state_budget);
  for (const Grammar& run : Explorer(widest_reading(Algorithm::mr_repair), budget).runs(text)) {
    constexpr std::size_t audit_cost = 24;  // Three audits take as long as this many passes.
    budget.spend(audit_cost * text.size());
    if (run == engine_run) continue;
    if (Outcome outcome = check_shadows(text, run, context, check); outcome.failed())
      return outcome;
  }
  return Outcome::pass("every run");
}

}  // namespace mrrepair::detail
