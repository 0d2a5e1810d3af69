// Checking a claim on many texts.
#pragma once

#include "mrrepair/claim.hpp"

namespace mrrepair {

struct Counterexample {
  Text symbols;
  std::string explanation;
  std::vector<Exhibit> exhibits;
  std::string replay;  ///< A shell command. Empty if the program does not know the claim.
  SymbolKind kind = SymbolKind::bytes;
};

struct Report {
  std::string id;
  std::string statement;
  Verdict verdict = Verdict::vacuous;
  Verdict expected = Verdict::holds;
  std::uint64_t cases = 0;
  std::uint64_t nonvacuous = 0;
  std::string scope;  ///< What was checked, in words.
  std::optional<Counterexample> counterexample;
  std::string remedy;

  [[nodiscard]] bool as_expected() const { return verdict == expected; }
};

struct VerifyPlan {
  std::size_t exhaustive = 10;  ///< Every text up to this length.
  std::size_t cases = 10000;    ///< Random texts.
  std::uint64_t seed = 1;
  unsigned jobs = 0;  ///< Threads, or 0 for all cores. The report does not depend on it.
};

/// Checks every short text, then the claim's family, then random texts, and stops at the first
/// counterexample, which it shrinks. For a claim that is expected to have one, it hunts on beyond
/// `plan.exhaustive`: through all texts up to length 11, and those over two symbols up to 20.
Report verify(const Claim& claim, const VerifyPlan& plan = {}, const Context& context = {});

/// Checks the given texts only.
Report verify_on(const Claim& claim, const std::vector<Text>& texts, const Context& context = {});

/// The verdict with its scope and, if there is one, the counterexample step by step.
std::string describe(const Report& report);

}  // namespace mrrepair
