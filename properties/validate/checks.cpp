// The list of checks.
#include <fmt/format.h>

#include <algorithm>

#include "mrrepair/detail/errors.hpp"
#include "suite.hpp"

namespace mrrepair {
namespace detail {
namespace {

constexpr PerCheck<CheckInfo> all_checks{{{
    {"empty-input", "handles the empty text"},
    {"no-crash", "does not crash or throw"},
    {"exit-status", "exits with status 0"},
    {"in-time", "does not hang"},
    {"bounded-output", "writes within the limit"},
    {"well-formed", "gives a readable grammar"},
    {"derives-text", "the grammar derives the text"},
    {"deterministic", "gives the same grammar twice"},
    {"most-frequent", "takes a most frequent word"},
    {"right-word", "takes the pair or repeat as defined"},
    {"all-replaced", "replaces all that it can"},
    {"stops-last", "goes on until no pair repeats"},
    {"at-most-repair", "g ≤ g_rp for some RePair run"},
    {"over-half-repair", "g > ½·g_rp for some RePair run"},
}}};

void refuse_unknown(const std::vector<std::string>& skipped) {
  std::vector<std::string_view> known;
  for (std::size_t i = 0; i <= static_cast<std::size_t>(Check::stops_last); ++i)
    known.push_back(all_checks.at(i).id);
  for (const std::string& id : skipped) {
    if (std::ranges::count(known, id) == 0)
      fail("there is no check '{}' to skip; the checks are {}", id, fmt::join(known, ", "));
  }
}

}  // namespace

const CheckInfo& info(Check check) { return all_checks[check]; }

std::vector<Check> checks_for(const ValidationPlan& plan, bool is_program) {
  refuse_unknown(plan.skip);
  std::vector<Check> checks{Check::empty_input, Check::no_crash};
  if (is_program)
    checks.insert(checks.end(), {Check::exit_status, Check::in_time, Check::bounded_output});
  checks.insert(checks.end(), {Check::well_formed, Check::derives_text, Check::deterministic});
  if (plan.as)
    checks.insert(checks.end(), {Check::most_frequent, Check::right_word, Check::all_replaced,
                                 Check::stops_last});
  return checks;
}

bool is_skipped(Check check, const ValidationPlan& plan) {
  return std::ranges::count(plan.skip, info(check).id) > 0;
}

}  // namespace detail

std::vector<std::string> check_ids(const ValidationPlan& plan) {
  std::vector<std::string> ids;
  for (const detail::Check check : detail::checks_for(plan, false)) {
    if (!detail::is_skipped(check, plan)) ids.emplace_back(detail::info(check).id);
  }
  return ids;
}

}  // namespace mrrepair
