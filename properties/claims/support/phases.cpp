#include "phases.hpp"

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
  if (text.size() <= short_text_length) return check(text, context);
  Statistics statistics;
  const Grammar run = context.engine(
      text,
      {.trim = context.options.trim, .ties = context.options.ties, .seed = context.options.seed},
      &statistics);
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
    result.explanation = fmt::format("at {} of {}{}", passed, counted(all.size(), "phase"),
                                     result.sampled ? ", in two orders each" : "");
  }
  return result;
}

std::string in_quotes(TextView word, const Notation& notation) {
  return "'" + show(word, notation) + "'";
}

}  // namespace mrrepair::detail
