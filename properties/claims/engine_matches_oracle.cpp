// Each step of the fast engine is the oracle's step, and the grammar derives the input.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "catalogue.hpp"
#include "mrrepair/audit.hpp"
#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/steps.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"
#include "support/engine_paths.hpp"
#include "support/phases.hpp"

namespace mrrepair::detail {
namespace {

/// A text of this length or more also takes each of the engine's paths. Setting up a scan would
/// cost too much on the many shorter ones.
constexpr std::size_t shortest_forced = 201;

Outcome mismatch(const Options& options, std::size_t step, std::string_view what) {
  return Outcome::fail("with --algorithm {}{}, at step {}: {}", name(options.algorithm),
                       option_flags(options), step, what);
}

/// Compares the engine's step k, or its stop, with what the oracle does on that working text.
Outcome compare_step(const std::optional<oracle::Step>& due, const Grammar& run,
                     const Statistics& statistics, std::size_t k, const Options& options) {
  std::optional<oracle::Step> taken;
  if (k < run.rules.size()) taken = {run.rules[k], statistics.frequencies.at(k)};
  if (due == taken) return Outcome::pass();
  const auto tell = [&](const std::optional<oracle::Step>& step) {
    return step ? fmt::format("takes {} of frequency {}",
                              in_quotes(step->word, {run.first_variable}), step->frequency)
                : "stops";
  };
  return mismatch(options, k + 1,
                  fmt::format("the engine {}, and the oracle {}", tell(taken), tell(due)));
}

Outcome follow_every_step(const Text& text, const Options& options, const Context& context) {
  Statistics statistics;
  const Grammar run = context.engine(text, options, &statistics);
  Text working = text;
  for (std::size_t k = 0; k <= run.rules.size(); ++k) {
    if (Outcome step =
            compare_step(oracle::next_step(working, options), run, statistics, k, options);
        step.failed())
      return step;
    if (k < run.rules.size()) working = oracle::replace(working, run.rules[k], run.variable(k));
  }
  // With the same rules and the same last text, each text in between is the same too.
  if (working != run.start || run.first_variable != first_variable_for(text)) {
    return mismatch(options, run.rules.size() + 1,
                    fmt::format("the engine ends with {}, and the oracle with {}",
                                in_quotes(run.start, {run.first_variable}),
                                in_quotes(working, {run.first_variable})));
  }
  if (text.size() < shortest_forced) return Outcome::pass();
  for (const EnginePath& path : engine_paths()) {
    Statistics on_path;
    if (path.build(text, options, &on_path) != run || on_path.frequencies != statistics.frequencies)
      return Outcome::fail("with --algorithm {}{}, the engine's path {} gives another run",
                           name(options.algorithm), option_flags(options), path.name);
  }
  return Outcome::pass();
}

/// Each algorithm with each counting mode and trim side, under the context's tie policy.
std::vector<Options> usual_options(const Context& context) {
  std::vector<Options> sets;
  for (const Algorithm algorithm : context.algorithms) {
    for (const Counting counting : all_values<Counting>()) {
      for (const Trim trim : {Trim::first, Trim::last}) {
        if (trim == Trim::first || algorithm == Algorithm::mr_repair)
          sets.push_back({algorithm, counting, trim, context.options.ties, context.options.seed});
      }
    }
  }
  return sets;
}

/// One of those sets with another tie policy. A hash of the text picks both, so they take turns.
Options with_other_ties(const std::vector<Options>& sets, const Text& text) {
  constexpr std::array others{Ties::newest, Ties::leftmost, Ties::rightmost, Ties::random};
  std::size_t hash = 0;
  for (const Symbol symbol : text) hash = hash * 31 + symbol;
  Options options = sets.at(hash / others.size() % sets.size());
  options.ties = others[hash % others.size()];
  return options;
}

/// Whether each rule of the phase joins only neighbours within most frequent maximal repeats.
bool stays_within_repeats(const std::vector<oracle::Occurrences>& repeats, const Grammar& run,
                          const Phase& phase) {
  std::set<Pair> inner;
  for (const oracle::Occurrences& repeat : repeats) {
    for (std::size_t i = 1; i < repeat.word.size(); ++i)
      inner.insert({repeat.word[i - 1], repeat.word[i]});
  }
  std::vector<Pair> ends;  // Of the phase's variables, in symbols of the working text.
  const auto ends_of = [&](Symbol symbol) {
    return symbol < run.variable(phase.begin) ? Pair{symbol, symbol}
                                              : ends[symbol - run.variable(phase.begin)];
  };
  for (std::size_t k = phase.begin; k < phase.end; ++k) {
    const Text& rule = run.rules[k];
    for (std::size_t i = 1; i < rule.size(); ++i) {
      if (!inner.contains({ends_of(rule[i - 1]).right, ends_of(rule[i]).left})) return false;
    }
    ends.push_back({ends_of(rule.front()).left, ends_of(rule.back()).right});
  }
  return true;
}

struct Coverage {
  std::size_t replayed = 0;
  std::size_t phases = 0;
  std::size_t oracle_phases = 0;
  std::size_t oracle_steps = 0;
};

Outcome replay_and_sample(const Text& text, const Options& options, const Context& context,
                          Coverage& covered) {
  Statistics statistics;
  const Grammar run = context.engine(text, options, &statistics);
  const oracle::Audit audit = context.audit(text, run, options.algorithm, options.counting);
  if (!audit.legal()) return mismatch(options, audit.step, audit.reason);
  if (audit.frequencies != statistics.frequencies) {
    const auto step = std::ranges::mismatch(audit.frequencies, statistics.frequencies).in1 -
                      audit.frequencies.begin();
    return mismatch(options, static_cast<std::size_t>(step) + 1,
                    "the engine's frequency is not the replay's");
  }
  const std::vector<Phase> all = phases_of(audit.frequencies);
  const std::vector<Phase> chosen = evenly_spread(all, context.phases);
  covered.replayed += run.rules.size();
  covered.phases += all.size();
  for (std::size_t done = 0; const Phase& phase : chosen) {
    const Text working = text_after(run, phase.begin);
    const bool whole = options.counting == Counting::overlapping;
    const auto repeats =
        whole ? context.most_frequent_repeats(working) : std::vector<oracle::Occurrences>();
    const auto due = step_among(working, context.most_frequent_pairs(working, options.counting),
                                repeats, options);
    if (Outcome step = compare_step(due, run, statistics, phase.begin, options); step.failed())
      return step;
    if (whole && !stays_within_repeats(repeats, run, phase)) {
      return mismatch(options, phase.begin + 1,
                      "a rule of this phase lies in no most frequent maximal repeat");
    }
    ++covered.oracle_phases;
    covered.oracle_steps += whole ? phase.end - phase.begin : 1;
    if (context.progress) context.progress("phases", ++done, chosen.size());
  }
  return Outcome::pass();
}

Outcome takes_the_oracles_steps(const Text& text, const Context& context) {
  if (text.size() <= longest_explored) {
    std::vector<Options> sets = usual_options(context);
    sets.push_back(with_other_ties(sets, text));
    for (const Options& options : sets) {
      if (Outcome outcome = follow_every_step(text, options, context); outcome.failed())
        return outcome;
    }
    if (!has_repeated_pair(text)) return nothing_repeats();
    return Outcome::pass("every step by the oracle");
  }
  Coverage covered;
  for (const Algorithm algorithm : context.algorithms) {
    Options options = context.options;
    options.algorithm = algorithm;
    if (Outcome outcome = replay_and_sample(text, options, context, covered); outcome.failed())
      return outcome;
  }
  if (covered.replayed == 0) return nothing_repeats();
  const bool left_out = context.options.jobs <= 1 && text.size() >= Tuning().parallel_min_length;
  return Outcome::pass(
      fmt::format("replay: all {}; oracle: {} in {} of {}{}", counted(covered.replayed, "step"),
                  counted(covered.oracle_steps, "step"), grouped(covered.oracle_phases),
                  counted(covered.phases, "phase"), left_out ? "; the engine on one thread" : ""));
}

/// Texts that take each path, and one so long that the engine scans it of its own accord.
std::vector<Text> texts_for_each_path() {
  std::vector<Text> texts;
  for (const generators::Family& family : generators::families())
    texts.push_back(to_text(family.text(shortest_forced + 49, 1)));
  for (Text& text : generators::random_texts(20, longest_explored, 1)) {
    if (text.size() >= shortest_forced) texts.push_back(std::move(text));
  }
  std::ranges::stable_sort(texts, {}, &Text::size);
  texts.push_back(to_text(generators::family("edit-history").text(Tuning().scan_min_length, 1)));
  return texts;
}

}  // namespace

Claim engine_matches_oracle() {
  return {
      .id = "engine-matches-oracle",
      .statement =
          "Each step of the fast engine is the step that the oracle takes by the definition, for "
          "all three algorithms.",
      .check = takes_the_oracles_steps,
      .random_length = 60,
      .family = texts_for_each_path,
      .follows_counting = true,
      .source = "The engine",
      .family_scope = "for the scan and index stages, with each instruction set of this processor"};
}

}  // namespace mrrepair::detail
