#include "runs.hpp"

#include <algorithm>

namespace mrrepair::detail {

std::optional<std::vector<Grammar>> every_run(TextView text, Algorithm algorithm,
                                              std::size_t& budget) {
  if (text.size() > listable_length) return std::nullopt;
  std::vector<Grammar> finished;
  for (std::vector<Grammar> pending{oracle::start_run(text)}; !pending.empty(); --budget) {
    if (budget == 0) return std::nullopt;
    Grammar run = std::move(pending.back());
    pending.pop_back();
    bool trimmed = false;
    const auto note_trim = [&](TextView, bool) { return trimmed = true; };
    std::vector<oracle::Step> steps =
        oracle::legal_steps(run.start, {.algorithm = algorithm, .trim_if = note_trim});
    if (trimmed) {
      for (oracle::Step& step :
           oracle::legal_steps(run.start, {.algorithm = algorithm, .trim = Trim::last})) {
        if (std::ranges::count(steps, step.word, &oracle::Step::word) == 0)
          steps.push_back(std::move(step));
      }
    }
    std::ranges::reverse(steps);  // So that the first is followed first.
    for (const oracle::Step& step : steps) pending.push_back(oracle::after_step(run, step.word));
    if (steps.empty()) finished.push_back(std::move(run));
  }
  return finished;
}

oracle::RunGraph all_runs(const Text& text, Algorithm algorithm, const Context& context) {
  return {text, {algorithm, context.options.counting, context.options.trim}, context.state_budget};
}

Outcome too_many_runs() { return Outcome::incomplete("too many runs to follow them all"); }

bool has_one_mr_order(const oracle::RunGraph& repair_runs, const Context& context) {
  const Options whole_repeats{Algorithm::naive_mr_repair, context.options.counting};
  return std::ranges::all_of(repair_runs.phase_starts(), [&](const Text& text) {
    return oracle::legal_steps(text, whole_repeats).size() == 1;
  });
}

Grammar renumbered(const Grammar& grammar) {
  constexpr Symbol unnamed = 0;
  std::vector<Symbol> name_of(grammar.rules.size(), unnamed);
  std::vector<std::size_t> order;
  const auto rename = [&](Text word) {
    for (Symbol& symbol : word) {
      if (!grammar.is_variable(symbol)) continue;
      const std::size_t rule = symbol - grammar.first_variable;
      if (name_of[rule] == unnamed) {
        name_of[rule] = grammar.variable(order.size());
        order.push_back(rule);
      }
      symbol = name_of[rule];
    }
    return word;
  };
  Grammar result{.first_variable = grammar.first_variable, .start = rename(grammar.start)};
  while (result.rules.size() < order.size())
    result.rules.push_back(rename(grammar.rules[order[result.rules.size()]]));
  return result;
}

}  // namespace mrrepair::detail
