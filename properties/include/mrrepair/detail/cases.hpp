// Running a claim on one text, and counting the outcomes.
#pragma once

#include "mrrepair/detail/names.hpp"
#include "mrrepair/verify.hpp"

namespace mrrepair::detail {

/// Thrown within a check of ours when the engine's run is no legal one. It fails the claim.
class Refutation : public Error {
 public:
  using Error::Error;
};

/// The claim's outcome. If the check throws, that is an error, or `incomplete` for OverBudget.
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
    sampled += outcome.sampled && outcome.kind == Outcome::Kind::pass ? 1 : 0;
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

/// What the outcome says of the text, with the command that replays it.
Counterexample explained(const Claim& claim, const Text& text, Outcome outcome,
                         const Context& context);

/// The flags that give the text on a command line.
std::string text_flags(TextView text);

/// The flags for the options that are not at their defaults, each after a blank.
std::string option_flags(const Options& options);

/// Bytes if the text has nothing else, and otherwise integers.
SymbolKind natural_kind(TextView text);

/// Whether the first text is the better one to show: shorter, then of plain letters, then earlier.
bool is_plainer(const Text& text, const Text& than);

}  // namespace mrrepair::detail
