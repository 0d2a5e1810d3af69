#include "two_runs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "mrrepair/audit.hpp"
#include "mrrepair/generators.hpp"
#include "mrrepair/orders.hpp"

namespace mrrepair::detail {

TwoRuns::TwoRuns(const Objective& objective, std::size_t alphabet) : objective_(objective) {
  for (const std::size_t side : {0, 1}) {
    if (reading(side)) steered_[side].emplace(*reading(side), alphabet);
  }
}

const std::optional<Options>& TwoRuns::reading(std::size_t side) const {
  const std::vector<ObjectiveRuns::Side>& sides = objective_.runs.sides;
  return side == 0 ? sides[0].largest_of : sides[1].smallest_of;
}

/// Of the text that was spelled last. If names do not matter, they go by first occurrence.
Text TwoRuns::letters() const {
  Text text;
  text.reserve(spelled_.size());
  for (const Steered& each : spelled_) text.push_back(each.symbol);
  if (objective_.ignores_names) text = canonical(text);
  for (Symbol& symbol : text) symbol = generators::letter(symbol);
  return text;
}

std::optional<std::size_t> TwoRuns::size(const Candidate& candidate, std::size_t side) {
  candidate.spell(side, spelled_);
  if (is_steered(side)) return steered_[side]->size(spelled_);
  try {
    return size_without_terminals(objective_.runs.sides[side].compressor(letters()));
  } catch (const oracle::OverBudget&) {
    return std::nullopt;
  }
}

Score TwoRuns::score(const Sizes& sizes, std::size_t length) const {
  using Formula = ObjectiveRuns::Formula;
  const auto first = static_cast<std::int64_t>(sizes[0]);
  const auto second = static_cast<std::int64_t>(sizes[1]);
  if (objective_.runs.formula == Formula::ratio) return {first, std::max<std::int64_t>(second, 1)};
  if (objective_.runs.formula == Formula::difference) return {first - second};
  return {first - second, static_cast<std::int64_t>(length)};
}

/// On the text that was spelled last, whose letters are `text`.
Grammar TwoRuns::steered_run(std::size_t side, const Text& text) {
  Grammar run = steered_[side]->grammar(spelled_);
  const Symbol first_variable = first_variable_for(text);
  Text letter_of(run.first_variable);
  for (std::size_t i = 0; i < text.size(); ++i) letter_of[spelled_[i].symbol] = text[i];
  const auto rename = [&](Text& word) {
    for (Symbol& symbol : word)
      symbol = run.is_variable(symbol) ? symbol - run.first_variable + first_variable
                                       : letter_of[symbol];
  };
  std::ranges::for_each(run.rules, rename);
  rename(run.start);
  run.first_variable = first_variable;

  const Options& options = *reading(side);
  const oracle::Audit audit = oracle::audit(text, run, options.algorithm, options.counting);
  if (!audit.legal())
    throw std::logic_error(fmt::format("a run on '{}' is illegal: {}", show(text), audit.reason));
  return run;
}

BestText TwoRuns::record(const Candidate& candidate) {
  BestText best;
  Sizes sizes{};
  for (const std::size_t side : {0, 1}) {
    candidate.spell(side, spelled_);
    best.symbols = letters();
    best.runs.push_back(is_steered(side) ? steered_run(side, best.symbols)
                                         : objective_.runs.sides[side].compressor(best.symbols));
    best.runs.back().kind = Grammar().kind;  // A saved state does not keep it.
    sizes[side] = size_without_terminals(best.runs.back());
  }
  best.value = score(sizes, candidate.length()).value();
  return best;
}

}  // namespace mrrepair::detail
