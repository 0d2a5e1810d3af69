#include "runs.hpp"

#include <algorithm>

#include "mrrepair/audit.hpp"
#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/steps.hpp"

namespace mrrepair::detail {

bool has_repeated_pair(TextView text) {
  constexpr std::size_t start = 1000;  // In a long text, one is mostly found there.
  return (text.size() > start && oracle::most_frequent_pairs(text.first(start)).frequency > 0) ||
         oracle::most_frequent_pairs(text).frequency > 0;
}

Options reading_of(const Context& context, Algorithm algorithm) {
  return {.algorithm = algorithm,
          .counting = context.options.counting,
          .trim = context.options.trim,
          .placement = context.options.placement};
}

Options engine_options(const Context& context, Algorithm algorithm) {
  const Options& asked = context.options;
  return {.algorithm = algorithm, .trim = asked.trim, .ties = asked.ties, .seed = asked.seed};
}

Grammar legal_run(const Text& text, const Options& options, const Context& context) {
  Grammar run = context.engine(text, options, nullptr);
  const oracle::Audit audit = context.audit(text, run, options.algorithm, options.counting);
  if (audit.legal()) return run;
  throw Refutation(
      fmt::format("the engine's run is illegal at step {}: {}", audit.step, audit.reason));
}

Grammar run_preferring(const Text& text, Algorithm algorithm, const Context& context,
                       const std::function<bool(Pair)>& is_preferred) {
  const auto choose = [&](std::span<const Pair> tied) {
    const auto preferred = std::ranges::find_if(tied, is_preferred);
    return preferred == tied.end() ? 0 : static_cast<std::size_t>(preferred - tied.begin());
  };
  return legal_run(text, {.algorithm = algorithm, .choose = choose}, context);
}

bool has_one_repeat_at_a_time(const Text& text, Explorer& repair, const Context& context) {
  const auto has_one = [&](const Text& start) {
    if (context.options.counting == Counting::overlapping)
      return context.most_frequent_repeats(start).size() == 1;
    return tied_words(start, reading_of(context, Algorithm::naive_mr_repair)).pairs.size() == 1;
  };
  bool so_far = has_one(text);
  if (so_far) {
    repair.for_each_phase_start(text, [&](const Text& start, const auto& /*phases*/) {
      return so_far = start == text || has_one(start);
    });
  }
  return so_far;
}

std::string in_quotes(TextView word, const Notation& notation) {
  return "'" + show(word, notation) + "'";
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
