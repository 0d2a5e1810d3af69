// The checks of a validation, and what they say of one text.
#pragma once

#include <array>
#include <bitset>

#include "mrrepair/validate.hpp"

namespace mrrepair::detail {

enum class Check {
  empty_input,
  no_crash,
  exit_status,
  in_time,
  bounded_output,
  well_formed,
  derives_text,
  deterministic,
  most_frequent,
  right_word,
  all_replaced,
  stops_last,
  at_most_repair,
  over_half_repair,  // The bounds of Theorem 5.
};
inline constexpr std::size_t check_count = static_cast<std::size_t>(Check::over_half_repair) + 1;

template <class T>
struct PerCheck : std::array<T, check_count> {
  T& operator[](Check check) { return this->at(static_cast<std::size_t>(check)); }
  const T& operator[](Check check) const { return this->at(static_cast<std::size_t>(check)); }
};

struct CheckInfo {
  std::string_view id;
  std::string_view statement;
};
const CheckInfo& info(Check check);

/// The checks that apply, with those that are skipped and without the bounds. Throws Error if the
/// plan skips an unknown one.
std::vector<Check> checks_for(const ValidationPlan& plan, bool is_program);

bool is_skipped(Check check, const ValidationPlan& plan);

/// What a compressor under test did in place of giving a grammar.
struct Failure {
  Check check;
  std::string explanation;
};

/// One call of the compressor.
struct Attempt {
  Grammar grammar;  ///< Unless there is a failure.
  std::optional<Failure> failure;
  double seconds = 0;
};

/// The compressor under test.
struct Candidate {
  /// Only a program can be stopped at the time limit.
  std::function<Attempt(const Text&, double time_limit)> call;
  bool is_program = false;
  double time_limit = 5;
  /// Generated texts keep their symbols under this.
  std::uint64_t symbol_limit = std::uint64_t{1} << 32;

  /// Like `call`, but it is a failure too if the grammar is not one of this text.
  [[nodiscard]] Attempt attempt(const Text& text, double seconds) const;
};

/// A compressor that is stopped on a text this short has hung, whatever else it did.
inline constexpr std::size_t too_short_to_be_slow = 12;

/// The bounds are checked on texts up to this length.
inline constexpr std::size_t longest_for_bounds = 24;

inline constexpr std::array rivals{Algorithm::repair, Algorithm::mr_repair};

inline constexpr std::array<Definition, 6> definitions{{
    {Algorithm::repair, Counting::overlapping},
    {Algorithm::repair, Counting::non_overlapping},
    {Algorithm::naive_mr_repair, Counting::overlapping},
    {Algorithm::naive_mr_repair, Counting::non_overlapping},
    {Algorithm::mr_repair, Counting::overlapping},
    {Algorithm::mr_repair, Counting::non_overlapping},
}};
using Definitions = std::bitset<definitions.size()>;

struct Effort {
  double time_limit = 0;
  /// The compressor runs this often, and then on until `rerun_seconds` have passed.
  std::size_t runs = 1;
  double rerun_seconds = 0;
  Definitions to_try;  ///< Besides the one that the plan requires.
};

struct Judgement {
  /// Vacuous for a check that the text did not get to.
  PerCheck<Outcome> outcomes;
  std::optional<Grammar> grammar;  ///< If it derives the text. Then the next two are set.
  std::array<std::size_t, rivals.size()> rival_sizes{};
  Definitions fits;
  double time_limit = 0;
  double seconds = 0;      ///< Of the first run.
  double all_seconds = 0;  ///< Of all runs.

  Judgement() { outcomes.fill(Outcome::vacuous({})); }
  [[nodiscard]] bool timed_out() const { return outcomes[Check::in_time].failed(); }
};

/// A failure of `in_time` here means only that the time ran out.
Judgement judge(const Candidate& candidate, const Text& text, const ValidationPlan& plan,
                const Effort& effort);

Validation run_validation(const Candidate& candidate, const ValidationPlan& plan);

}  // namespace mrrepair::detail
