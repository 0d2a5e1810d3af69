#include "phases.hpp"

#include <map>

#include "mrrepair/detail/wording.hpp"

namespace mrrepair::detail {

std::vector<Phase> phases_of(const std::vector<std::uint32_t>& frequencies) {
  std::vector<Phase> phases;
  for (std::size_t step = 0; step < frequencies.size(); ++step) {
    if (step == 0 || frequencies[step] != frequencies[step - 1]) phases.push_back({step, step});
    ++phases.back().end;
  }
  return phases;
}

std::vector<Phase> evenly_spread(const std::vector<Phase>& phases, std::size_t count) {
  if (count >= phases.size()) return phases;
  std::vector<Phase> chosen;
  for (std::size_t i = 0; i < count; ++i)
    chosen.push_back(phases[i == 0 ? 0 : i * (phases.size() - 1) / (count - 1)]);
  return chosen;
}

Outcome at_phase_starts(const Text& text, const Context& context,
                        Outcome (*check)(const Text&, const Context&)) {
  if (text.size() <= longest_explored) return check(text, context);
  Statistics statistics;
  const Grammar run =
      context.engine(text, engine_options(context, Algorithm::mr_repair), &statistics);
  const std::vector<Phase> all = phases_of(statistics.frequencies);
  if (all.empty()) return check(text, context);

  const std::vector<Phase> chosen = evenly_spread(all, context.phases);
  std::size_t done = 0;
  std::size_t passed = 0;
  Outcome result = Outcome::vacuous("no phase was checked");
  for (const Phase& phase : chosen) {
    Outcome outcome = check(text_after(run, phase.begin), context);
    if (context.progress) context.progress("phases", ++done, chosen.size());
    if (outcome.failed())
      return Outcome::fail("after {} steps of MR-RePair, {}", phase.begin, outcome.explanation);
    if (outcome.kind == Outcome::Kind::incomplete) return outcome;
    if (outcome.kind == Outcome::Kind::pass) ++passed;
    if (passed == 0 || outcome.kind == Outcome::Kind::pass) {
      outcome.sampled = outcome.sampled || result.sampled;
      result = std::move(outcome);
    }
  }
  if (passed > 0) {
    result.explanation =
        fmt::format("at {} of the {} of the engine's run{}", passed, counted(all.size(), "phase"),
                    result.sampled ? ", in two orders each" : "");
  }
  return result;
}

Outcome on_the_engines_phases(const Text& text, Algorithm algorithm, const Context& context,
                              const PhaseCheck& check) {
  Statistics statistics;
  const Grammar run = context.engine(text, engine_options(context, algorithm), &statistics);
  if (expand(run) != text || statistics.frequencies.size() != run.rules.size())
    return Outcome::fail("the engine's grammar is no run on this text");
  const std::vector<Phase> all = phases_of(statistics.frequencies);
  const std::vector<Phase> chosen =
      evenly_spread(all, text.size() <= longest_explored ? all.size() : context.phases);
  for (const auto [begin, end] : chosen) {
    const auto steps = std::span(run.rules).subspan(begin, end - begin);
    const Grammar phase{run.variable(begin), {steps.begin(), steps.end()}, text_after(run, end)};
    if (Outcome outcome = check(text_after(run, begin), phase); outcome.failed()) {
      return Outcome::fail("in the engine's phase from step {} on, {}", begin + 1,
                           outcome.explanation)
          .showing("The engine's run", run);
    }
  }
  return passed_on(
      fmt::format("{} of the {} of the engine's run", chosen.size(), counted(all.size(), "phase")));
}

Outcome on_every_phase_start(
    const Text& text, Explorer& explorer,
    const std::function<Outcome(const Text& start, const std::vector<Grammar>& phases)>& check) {
  Outcome outcome;
  explorer.for_each_phase_start(text, [&](const Text& start, const std::vector<Grammar>& phases) {
    outcome = check(start, phases);
    if (outcome.failed() && start != text) {
      outcome.explanation =
          fmt::format("from the working text {} on, {}",
                      in_quotes(start, {first_variable_for(text)}), outcome.explanation);
    }
    return !outcome.failed();
  });
  return outcome.failed() ? outcome : Outcome::pass("every run");
}

std::vector<oracle::Occurrences> words_of(const Text& start, const Grammar& phase) {
  const std::vector<std::size_t> lengths = piece_lengths(phase);
  std::map<Symbol, std::size_t> index_of;
  std::vector<oracle::Occurrences> words;
  for (std::size_t i = 0, position = 0; i < lengths.size(); position += lengths[i++]) {
    if (lengths[i] == 1) continue;
    const auto [entry, is_new] = index_of.try_emplace(phase.start[i], words.size());
    const TextView piece = TextView(start).subspan(position, lengths[i]);
    if (is_new) words.push_back({{piece.begin(), piece.end()}});
    words[entry->second].starts.push_back(static_cast<std::uint32_t>(position));
  }
  return words;
}

}  // namespace mrrepair::detail
