// The checks of a validation, and what they say of one text.
#pragma once

#include <array>

#include "mrrepair/validate.hpp"

namespace mrrepair::detail {

/// In the order in which a text gets to them. A text fails at most one, but for `deterministic`.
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
  over_half_repair,  // The paper's bounds.
};
inline constexpr std::size_t check_count = static_cast<std::size_t>(Check::over_half_repair) + 1;

struct CheckInfo {
  std::string_view id;
  std::string_view statement;
};
const CheckInfo& info(Check check);

/// The checks that apply, without the bounds.
std::vector<Check> checks_for(const ValidationPlan& plan, bool is_program);

/// What a compressor under test did in place of giving a grammar.
struct Failure {
  Check check;
  std::string explanation;
  /// It ran into a shortened time limit, which proves nothing.
  bool doubtful = false;
  double seconds_lost = 0;
};

/// Gives a grammar or throws Failure. A hasty call may shorten the time limit.
using Candidate = std::function<Grammar(const Text&, bool hasty)>;

/// Also throws Failure if the grammar is not one of this text.
Grammar grammar_of_text(const Candidate& candidate, const Text& text, bool hasty);

struct Judgement {
  std::array<Outcome::Kind, check_count> kinds{};
  std::array<std::string, check_count> explanations;
  std::optional<Grammar> grammar;  ///< If it derives the text.
  double seconds_lost = 0;

  Judgement() { kinds.fill(Outcome::Kind::vacuous); }
  [[nodiscard]] Outcome::Kind kind(Check check) const {
    return kinds[static_cast<std::size_t>(check)];
  }
};

struct Effort {
  bool twice = false;  ///< Runs the compressor again, to compare.
  bool hasty = true;
};

Judgement judge(const Candidate& candidate, const Text& text, const ValidationPlan& plan,
                Effort effort);

struct Stage {
  std::string scope;
  std::vector<Text> texts;
};

/// Short texts, random texts and hard inputs; or the plan's own inputs.
std::vector<Stage> stages(const ValidationPlan& plan);

Validation run_validation(const Candidate& candidate, const ValidationPlan& plan, bool is_program);

}  // namespace mrrepair::detail
