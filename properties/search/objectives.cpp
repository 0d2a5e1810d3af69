// The objectives that have a name. A new one takes a line in `named_objectives`.
#include <fmt/format.h>

#include <charconv>
#include <map>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/gsdrp_solver.hpp"
#include "mrrepair/search.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair {
namespace {

using detail::fail;

/// The solver knows one placement. It is much faster than the explorer, which then confirms it.
Objective gsdrp(const Options& options) {
  const Options reading{
      .algorithm = Algorithm::repair, .counting = options.counting, .placement = options.placement};
  const auto explored = [=](const Text& text) -> std::optional<double> {
    const oracle::RunGraph runs(text, reading, oracle::default_state_budget);
    if (!runs.complete()) return std::nullopt;
    return static_cast<double>(runs.greatest_difference());
  };
  if (options.placement == Placement::any) return {.value = explored, .ignores_names = true};
  return {.value = [counting = options.counting](const Text& text) -> std::optional<double> {
            return detail::gsdrp(text, counting);
          },
          .confirm = explored,
          .ignores_names = true};
}

Objective::Function per_symbol(Objective::Function total) {
  return [total = std::move(total)](const Text& text) {
    std::optional<double> value = total(text);
    if (value && !text.empty()) *value /= static_cast<double>(text.size());
    return value;
  };
}

Objective gsdrp_per_symbol(const Options& options) {
  Objective total = gsdrp(options);
  total.value = per_symbol(total.value);
  if (total.confirm) total.confirm = per_symbol(total.confirm);
  return total;
}

const std::map<std::string_view, Objective (*)(const Options&)> named_objectives{
    {"gsdrp", gsdrp},
    {"gsdrp-per-symbol", gsdrp_per_symbol},
};

/// The paper's names for the sizes, and short forms of the algorithms.
const std::map<std::string_view, std::string_view> short_names{
    {"g_rp", "repair"},           {"rp", "repair"},
    {"g_mr", "mr-repair"},        {"mr", "mr-repair"},
    {"g_nmr", "naive-mr-repair"}, {"naive", "naive-mr-repair"},
};

template <class Enum>
void set(Enum& option, std::string_view key, std::string_view value) {
  const std::optional<Enum> parsed = detail::named<Enum>(value);
  if (!parsed)
    fail("'{}' is no value for {}; the values are {}", value, key,
         fmt::join(detail::names<Enum>, ", "));
  option = *parsed;
}

void apply_setting(std::string_view setting, Options& options) {
  const std::string_view key = setting.substr(0, setting.find('='));
  const std::string_view value = setting.substr(std::min(setting.size(), key.size() + 1));
  if (key == "counting") return set(options.counting, key, value);
  if (key == "trim") return set(options.trim, key, value);
  if (key == "ties") return set(options.ties, key, value);
  if (key != "seed" || value.empty() ||
      std::from_chars(value.begin(), value.end(), options.seed) !=
          std::from_chars_result{value.end()}) {
    fail("'{}' is no setting; use counting=, trim=, ties= or seed=N", setting);
  }
}

struct Side {
  Compressor build;
  bool ignores_names = false;
};

/// NAME or NAME:KEY=VALUE,KEY=VALUE.
Side parse_side(std::string_view side, Options options) {
  const std::string_view name = side.substr(0, side.find(':'));
  const auto full_name = short_names.find(name);
  const Variant& chosen = variant(full_name == short_names.end() ? name : full_name->second);
  if (options.ties == Options().ties) options.ties = chosen.ties;
  for (std::string_view rest = side.substr(name.size()); !rest.empty();) {
    const std::string_view setting = rest.substr(1, rest.find(',', 1) - 1);
    apply_setting(setting, options);
    rest.remove_prefix(1 + setting.size());
  }
  if (options.trim == Trim::either || options.placement == Placement::any)
    fail("'{}' is a single run, so it has one trim side and goes from left to right", side);
  const bool ties_by_position = options.ties == Ties::leftmost || options.ties == Ties::rightmost;
  return {compressor(chosen.name, options),
          ties_by_position && detail::named<Algorithm>(chosen.name)};
}

Objective parse(std::string_view text, const Options& options) {
  if (const auto named = named_objectives.find(text); named != named_objectives.end())
    return named->second(options);
  // In g_mr-g_rp, the hyphen before "g_" can only be a minus.
  for (const auto& [sign, skipped] :
       {std::pair("/", 1), {"-over-", 6}, {"-minus-", 7}, {"-g_", 1}}) {
    const std::size_t at = text.find(sign);
    if (at == std::string_view::npos) continue;
    const auto combine = std::string_view(sign) == "/" || std::string_view(sign) == "-over-"
                             ? size_ratio
                             : size_difference;
    const Side left = parse_side(text.substr(0, at), options);
    const Side right = parse_side(text.substr(at + skipped), options);
    Objective both = combine("", left.build, right.build);
    both.ignores_names = left.ignores_names && right.ignores_names;
    return both;
  }
  fail(
      "unknown objective '{}'; use gsdrp, gsdrp-per-symbol, A/B or A-minus-B for algorithms A and "
      "B, as in repair/mr-repair or mr-repair-minus-repair",
      text);
}

template <class Combine>
Objective compare_sizes(std::string id, Compressor left, Compressor right, Combine combine) {
  return {std::move(id),
          [left = std::move(left), right = std::move(right), combine](const Text& text) {
            return combine(static_cast<double>(size_without_terminals(left(text))),
                           static_cast<double>(size_without_terminals(right(text))));
          }};
}

}  // namespace

Objective objective(std::string_view text, const Options& options) {
  Objective parsed = parse(text, options);
  parsed.id = std::string(text) + detail::option_flags(options);
  parsed.reading = options;
  return parsed;
}

Objective size_difference(std::string id, Compressor minuend, Compressor subtrahend) {
  return compare_sizes(std::move(id), std::move(minuend), std::move(subtrahend), std::minus());
}

Objective size_ratio(std::string id, Compressor dividend, Compressor divisor) {
  return compare_sizes(std::move(id), std::move(dividend), std::move(divisor),
                       [](double a, double b) { return a / std::max(b, 1.0); });
}

}  // namespace mrrepair
