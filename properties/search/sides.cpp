// The sides that have a name. A new measure takes a line in `measures`.
#include "sides.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/measures.hpp"
#include "mrrepair/names.hpp"
#include "mrrepair/variants.hpp"

namespace mrrepair::detail {
namespace {

Objective smallest_size() {
  Objective size = size_of("", compressor("smallest"));
  size.ignores_names = true;
  return size;
}

const std::map<std::string_view, Objective>& measures() {
  static const std::map<std::string_view, Objective> all{
      {"z", {.value = oracle::lz77_factor_count, .ignores_names = true}},
      {"r", {.value = oracle::bwt_runs}},
      {"delta", {.value = oracle::substring_complexity, .ignores_names = true}},
      {"smallest", smallest_size()},
  };
  return all;
}

/// The paper's names for the sizes, and short forms of the algorithms.
const std::map<std::string_view, std::string_view> short_names{
    {"g_rp", "repair"},           {"rp", "repair"},
    {"g_mr", "mr-repair"},        {"mr", "mr-repair"},
    {"g_nmr", "naive-mr-repair"}, {"naive", "naive-mr-repair"},
};

/// The name, and the settings. Settings alone are for the default algorithm, as on the command
/// line.
std::pair<std::string_view, std::string_view> split(std::string_view side) {
  const std::string_view name = side.substr(0, side.find(':'));
  if (name.find('=') != std::string_view::npos) return {"mr-repair", side};
  const auto full_name = short_names.find(name);
  return {full_name == short_names.end() ? name : full_name->second,
          side.substr(std::min(side.size(), name.size() + 1))};
}

template <class Enum>
void set(Enum& option, std::string_view key, std::string_view value, std::string_view more = "") {
  const std::optional<Enum> parsed = named<Enum>(value);
  if (!parsed) {
    fail("'{}' is no value for {}; the values are {}{}", value, key, fmt::join(names<Enum>, ", "),
         more);
  }
  option = *parsed;
}

template <class Number>
bool read_number(std::string_view word, Number& number) {
  return std::from_chars(word.begin(), word.end(), number) == std::from_chars_result{word.end()};
}

void apply_setting(std::string_view setting, Options& options, Runs& runs) {
  const std::string_view key = setting.substr(0, setting.find('='));
  const std::string_view value = setting.substr(std::min(setting.size(), key.size() + 1));
  if (key == "counting") return set(options.counting, key, value);
  if (key == "trim") return set(options.trim, key, value);
  if (key == "placement") return set(options.placement, key, value);
  if (key == "ties") {
    runs = value == "best" ? Runs::best : value == "worst" ? Runs::worst : Runs::one;
    if (runs == Runs::one) set(options.ties, key, value, ", best, worst");
  } else if (!(key == "seed" && read_number(value, options.seed)) &&
             !(key == "rounds" && read_number(value, options.rounds.emplace()))) {
    fail("'{}' is no setting; use counting=, trim=, placement=, ties=, rounds=N or seed=N",
         setting);
  }
}

Objective extreme_run(const Options& options, Runs runs, std::size_t budget) {
  return {.value =
              [=](const Text& text) {
                const oracle::RunGraph all(text, options, budget);
                return runs == Runs::best ? all.sizes().front() : all.sizes().back();
              },
          .ignores_names = true,
          .reading = options,
          .runs = {.sides = {extreme_side(options, runs, budget)}}};
}

Objective algorithm_side(std::string_view side, const ObjectiveContext& context) {
  Options options = context.options;
  auto [name, settings] = split(side);
  const std::optional<Algorithm> of_the_paper = named<Algorithm>(name);
  if (options.ties == Options().ties) options.ties = variant(name).ties;
  Runs runs = Runs::one;
  while (!settings.empty()) {
    const std::string_view setting = settings.substr(0, settings.find(','));
    apply_setting(setting, options, runs);
    settings.remove_prefix(std::min(settings.size(), setting.size() + 1));
  }
  if (options.rounds && !variant(name).has_rounds) fail("{} has no rounds", name);
  if (runs != Runs::one) {
    if (!of_the_paper)
      fail("ties=best and ties=worst are for {}, not {}", fmt::join(names<Algorithm>, ", "), name);
    options.algorithm = *of_the_paper;
    return extreme_run(options, runs, context.state_budget);
  }
  if (options.trim == Trim::either || options.placement == Placement::any) {
    fail(
        "'{}' is a single run, so it has one trim side and goes from left to right; add ties=best "
        "or ties=worst",
        side);
  }
  Objective size = size_of("", compressor(name, options));
  size.ignores_names =
      of_the_paper && (options.ties == Ties::leftmost || options.ties == Ties::rightmost);
  size.reading = options;
  return size;
}

}  // namespace

ObjectiveRuns::Side extreme_side(const Options& reading, Runs runs, std::size_t budget) {
  ObjectiveRuns::Side side{.compressor = [=](const Text& text) {
    const oracle::RunGraph all(text, reading, budget);
    return runs == Runs::best ? all.smallest() : all.largest();
  }};
  (runs == Runs::best ? side.smallest_of : side.largest_of) = reading;
  return side;
}

bool is_side(std::string_view side) {
  const std::string_view name = split(side).first;
  return name == "program" || measures().contains(name) ||
         std::ranges::count(variants(), name, &Variant::name) > 0;
}

Objective parse_side(std::string_view side, const ObjectiveContext& context) {
  const auto [name, settings] = split(side);
  if (!is_side(side)) {
    std::vector<std::string_view> known;
    for (const Variant& each : variants()) known.push_back(each.name);
    fail("unknown algorithm or measure '{}'; use {}, smallest, z, r, delta or program", name,
         fmt::join(known, ", "));
  }
  if (name != "program" && !measures().contains(name)) return algorithm_side(side, context);
  if (!settings.empty()) fail("{} takes no settings", name);
  if (name != "program") return measures().at(name);
  if (!context.program) fail("the side 'program' needs a command; give it after --");
  return *context.program;
}

}  // namespace mrrepair::detail
