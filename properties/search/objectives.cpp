// The objectives that have a name. A new one takes a line in `named_objectives`.
#include <fmt/format.h>

#include <map>
#include <memory>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/gsdrp_solver.hpp"
#include "sides.hpp"

namespace mrrepair {
namespace {

using detail::fail;

/// The solver knows one placement. It is much faster than the explorer, which then confirms it.
Objective gsdrp(const ObjectiveContext& context) {
  const Options& options = context.options;
  const Options reading{
      .algorithm = Algorithm::repair, .counting = options.counting, .placement = options.placement};
  const auto explored = [reading,
                         budget = context.state_budget](const Text& text) -> std::optional<double> {
    const oracle::RunGraph runs(text, reading, budget);
    if (!runs.complete()) return std::nullopt;
    return static_cast<double>(runs.greatest_difference());
  };
  Objective result{.value = explored, .ignores_names = true, .reading = options};
  result.runs.sides = {detail::extreme_side(reading, detail::Runs::worst, context.state_budget),
                       detail::extreme_side(reading, detail::Runs::best, context.state_budget)};
  if (options.placement == Placement::any) return result;
  result.confirm = explored;
  result.value = [counting = options.counting](const Text& text) -> std::optional<double> {
    return detail::gsdrp(text, counting);
  };
  result.upper_bound = [](TextView prefix, std::size_t length) {
    return static_cast<double>(detail::gsdrp_upper_bound(prefix, length));
  };
  return result;
}

Objective::Function per_symbol(Objective::Function total) {
  return [total = std::move(total)](const Text& text) {
    std::optional<double> value = total(text);
    if (value && !text.empty()) *value /= static_cast<double>(text.size());
    return value;
  };
}

Objective gsdrp_per_symbol(const ObjectiveContext& context) {
  Objective total = gsdrp(context);
  total.value = per_symbol(total.value);
  if (total.confirm) total.confirm = per_symbol(total.confirm);
  if (total.upper_bound) {
    total.upper_bound = [bound = total.upper_bound](TextView prefix, std::size_t length) {
      return bound(prefix, length) / static_cast<double>(std::max<std::size_t>(length, 1));
    };
  }
  total.runs.formula = ObjectiveRuns::Formula::difference_per_symbol;
  return total;
}

const std::map<std::string_view, Objective (*)(const ObjectiveContext&)> named_objectives{
    {"gsdrp", gsdrp},
    {"gsdrp-per-symbol", gsdrp_per_symbol},
};

Objective parse(std::string_view text, const ObjectiveContext& context) {
  if (const auto named = named_objectives.find(text); named != named_objectives.end())
    return named->second(context);
  // In g_mr-g_rp, the hyphen before "g_" can only be a minus.
  for (const auto& [sign, skipped, combine] : {std::tuple("/", 1, &ratio_of),
                                               {"-over-", 6, &ratio_of},
                                               {"-minus-", 7, &difference_of},
                                               {"-g_", 1, &difference_of}}) {
    const std::size_t at = text.find(sign);
    if (at == std::string_view::npos) continue;
    Objective left = detail::parse_side(text.substr(0, at), context);
    return combine(std::move(left), detail::parse_side(text.substr(at + skipped), context));
  }
  if (detail::is_side(text)) return detail::parse_side(text, context);
  fail(
      "unknown objective '{}'; use gsdrp, gsdrp-per-symbol, A/B or A-minus-B for algorithms or "
      "measures A and B, as in repair/mr-repair or mr-repair-minus-smallest",
      text);
}

/// Nothing if the sides differ in it.
std::optional<Options> shared_reading(const Objective& left, const Objective& right) {
  if (!left.reading || !right.reading) return left.reading ? left.reading : right.reading;
  const auto key = [](const Options& of) { return std::tuple(of.counting, of.trim, of.placement); };
  return key(*left.reading) == key(*right.reading) ? left.reading : std::nullopt;
}

Objective joined(Objective left, std::string_view sign, Objective right,
                 ObjectiveRuns::Formula formula, double (*combine)(double, double)) {
  Objective both{.id = fmt::format("{}{}{}", left.id, sign, right.id),
                 .ignores_names = left.ignores_names && right.ignores_names,
                 .reading = shared_reading(left, right)};
  if (left.runs.sides.size() == 1 && right.runs.sides.size() == 1)
    both.runs = {{left.runs.sides[0], right.runs.sides[0]}, formula};
  both.value = [left = std::move(left.value), right = std::move(right.value),
                combine](const Text& text) -> std::optional<double> {
    const std::optional<double> a = left(text);
    const std::optional<double> b = a ? right(text) : std::nullopt;
    return b ? std::optional(combine(*a, *b)) : std::nullopt;
  };
  return both;
}

Objective renamed(Objective objective, std::string id) {
  objective.id = std::move(id);
  return objective;
}

}  // namespace

Objective objective(std::string_view text, const Options& options) {
  return objective_in({options}, text);
}

Objective objective_in(const ObjectiveContext& context, std::string_view text) {
  std::string id = std::string(text) + detail::option_flags(context.options);
  if (context.program && text.find("program") == std::string_view::npos)
    fail("a command is given, but no side of the objective is 'program'");
  if (context.program) id += " -- " + context.program->id;
  return renamed(parse(text, context), std::move(id));
}

Objective size_of(std::string id, Compressor compressor) {
  // Both uses share one compressor, since it may hold much.
  const auto run = [shared = std::make_shared<Compressor>(std::move(compressor))](
                       const Text& text) { return (*shared)(text); };
  return {.id = std::move(id),
          .value =
              [run](const Text& text) {
                return static_cast<double>(size_without_terminals(run(text)));
              },
          .runs = {.sides = {{.compressor = run}}}};
}

Objective difference_of(Objective minuend, Objective subtrahend) {
  return joined(std::move(minuend), "-minus-", std::move(subtrahend),
                ObjectiveRuns::Formula::difference, [](double a, double b) { return a - b; });
}

Objective ratio_of(Objective dividend, Objective divisor) {
  return joined(std::move(dividend), "/", std::move(divisor), ObjectiveRuns::Formula::ratio,
                [](double a, double b) { return b == 0 ? a : a / b; });
}

Objective size_difference(std::string id, Compressor minuend, Compressor subtrahend) {
  return renamed(difference_of(size_of("", std::move(minuend)), size_of("", std::move(subtrahend))),
                 std::move(id));
}

Objective size_ratio(std::string id, Compressor dividend, Compressor divisor) {
  return renamed(ratio_of(size_of("", std::move(dividend)), size_of("", std::move(divisor))),
                 std::move(id));
}

}  // namespace mrrepair
