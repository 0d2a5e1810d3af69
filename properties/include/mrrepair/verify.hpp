// Checking a claim on many texts.
#pragma once

#include <array>
#include <atomic>

#include "mrrepair/claim.hpp"
#include "mrrepair/io.hpp"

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

  std::string source;  ///< As in the claim.
  std::string proof;   ///< The claim's, if it is about what was checked here.
  /// With the verdict `error`: the text on which the check failed, and what it said.
  std::optional<Counterexample> error;

  [[nodiscard]] bool as_expected() const { return verdict == expected; }
};

struct VerifyPlan {
  std::size_t exhaustive = 10;  ///< Every text up to this length.
  std::size_t cases = 10000;    ///< Random texts.
  std::uint64_t seed = 1;
  unsigned jobs = 0;  ///< Threads, or 0 for all cores. The report does not depend on it.
  /// When this turns true, the work ends, and what is left of it is `incomplete`.
  const std::atomic<bool>* stop = nullptr;
};

/// Checks every short text, then the claim's family, then random texts, and stops at the first
/// counterexample, which it shrinks. For a claim that is expected to have one, it then hunts on:
/// through all texts up to length 11, and those over two symbols up to 20.
Report verify(const Claim& claim, const VerifyPlan& plan = {}, const Context& context = {});

/// Checks the given texts only.
Report verify_on(const Claim& claim, const std::vector<Text>& texts, const Context& context = {});

/// The claims on one input.
struct InputReports {
  std::string name;  ///< The file's, or the text itself. It holds no control character.
  std::size_t length = 0;
  /// Of the engine's grammars for RePair, Naïve-MR-RePair and MR-RePair, without terminal rules.
  std::array<std::size_t, 3> sizes{};
  std::vector<Report> reports;
};

struct Verification {
  std::vector<Report> reports;       ///< One for each claim, over all the texts.
  std::vector<InputReports> inputs;  ///< Empty if the texts were generated.
  std::uint64_t seed = 1;
  bool is_selection = false;  ///< Whether the claims were asked for one by one.

  /// Whether each verdict is the expected one. An input need not meet the premise of a claim that
  /// was not asked for.
  [[nodiscard]] bool passed() const;
  [[nodiscard]] bool has_error() const;
};

/// `verify` on each claim. No claims means all of the paper's.
Verification verify_all(const std::vector<Claim>& claims = {}, const VerifyPlan& plan = {},
                        const Context& context = {});

/// Each claim on each input. No claims means those of the paper that should hold on every text.
Verification verify_inputs(const std::vector<Claim>& claims, const std::vector<Input>& inputs,
                           const VerifyPlan& plan = {}, const Context& context = {});

/// The verdict with its scope and, if there is one, the counterexample step by step.
std::string describe(const Report& report);

}  // namespace mrrepair
