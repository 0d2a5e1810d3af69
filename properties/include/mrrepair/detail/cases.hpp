// Running a claim on one text, and counting the outcomes.
#pragma once

#include "mrrepair/detail/names.hpp"
#include "mrrepair/verify.hpp"

namespace mrrepair::detail {

/// The claim's outcome. An exception from the code under test is a failure.
Outcome check_safely(const Claim& claim, const Text& text, const Context& context);

struct CaseCounts {
  std::uint64_t cases = 0;
  std::uint64_t nonvacuous = 0;
  std::uint64_t undecided = 0;
  std::uint64_t sampled = 0;

  void add(const Outcome& outcome) {
    ++cases;
    nonvacuous += outcome.kind == Outcome::Kind::pass || outcome.failed() ? 1 : 0;
    undecided += outcome.kind == Outcome::Kind::incomplete ? 1 : 0;
    sampled += outcome.sampled ? 1 : 0;
  }

  CaseCounts& operator+=(const CaseCounts& more) {
    cases += more.cases;
    nonvacuous += more.nonvacuous;
    undecided += more.undecided;
    sampled += more.sampled;
    return *this;
  }
};

/// A smaller text on which the claim still fails. The budget falls with the text's length.
Text shrink_failure(const Claim& claim, const Text& text, const Context& context);

/// The failure of the claim on this text, explained, with the command that replays it.
Counterexample explain_failure(const Claim& claim, const Text& text, const Context& context);

/// What finding a failing text means for a claim with this expected verdict.
inline Verdict verdict_of_failure(Verdict expected) {
  return expected == Verdict::witnessed ? Verdict::witnessed : Verdict::refuted;
}

/// The flags that give the text on a command line.
std::string text_flags(TextView text);

/// The flags for the options that are not at their defaults, each after a blank.
std::string option_flags(const Options& options);

/// Bytes if the text has nothing else, and otherwise integers.
SymbolKind natural_kind(TextView text);

/// What a scope must add if the claim does not take the counting mode that was asked for.
std::string_view counting_note(const Claim& claim, const Context& context);

}  // namespace mrrepair::detail
