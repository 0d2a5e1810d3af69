// Testing a compressor of your own.
#pragma once

#include "mrrepair/verify.hpp"

namespace mrrepair {

struct ValidationPlan {
  /// If set, each grammar must be a legal run of this algorithm.
  std::optional<Algorithm> as;
  Counting counting = Counting::overlapping;

  std::size_t exhaustive = 7;     ///< Every text up to this length,
  std::size_t two_symbols = 12;   ///< and every text over two symbols up to this one.
  std::size_t cases = 1000;       ///< Random texts. The known hard inputs follow them.
  std::size_t longest = 250'000;  ///< Longer hard inputs are left out, for a slow compressor.
  bool bytes_only = false;        ///< Keeps all symbols under 256.
  /// If not empty, the only texts that are tried.
  std::vector<Text> inputs;

  std::uint64_t seed = 1;
  /// Threads that call the compressor, or 0 for all cores. Raise it if yours is thread-safe.
  unsigned jobs = 1;
  Progress progress;
};

/// How often something happened, and the shortest text on which it did.
struct Tally {
  std::uint64_t count = 0;
  std::optional<Text> shortest;
};

/// Sizes without terminal rules, against the engine with its default ties.
struct SizeComparison {
  std::string against;
  Tally wins;
  Tally ties;
  Tally losses;
};

struct Validation {
  /// One for each kind of failure, so that none hides another.
  std::vector<Report> checks;
  /// Which of the paper's bounds the compressor keeps. A right compressor need not keep them.
  std::vector<Report> bounds;
  std::vector<SizeComparison> comparisons;
  std::uint64_t seed = 1;

  /// Whether no check is refuted or incomplete.
  [[nodiscard]] bool passed() const;
};

/// An exception from the compressor is a finding. A crash or a hang of it is one of the caller.
Validation validate(const Compressor& compressor, const ValidationPlan& plan = {});

/// The ids of the checks that `validate` reports for this plan.
std::vector<std::string> check_ids(const ValidationPlan& plan);

std::string describe(const Validation& validation);

/// One line, as `validate --json` prints it.
std::string to_json(const Validation& validation);

}  // namespace mrrepair
