// From counts to a verdict and its scope. No other code decides either.
#pragma once

#include "mrrepair/detail/cases.hpp"

namespace mrrepair::detail {

/// The texts from one source, and how they came out.
struct Stage {
  enum class Source {
    all_texts,  ///< Every text by length, in one naming.
    listed,
    random,  ///< It must meet the premise often enough on its own.
  };

  Source source = Source::listed;
  /// The scope has the count, the noun and then the detail: "20 random texts of up to 60 symbols".
  std::string noun = "text";
  std::string detail;
  CaseCounts counts;
  bool finished = true;  ///< False if it ended before its plan did, and not for a finding.

  // For `all_texts`.
  std::size_t alphabet = 0;
  /// Every text up to this length was checked in full, and none failed.
  std::optional<std::size_t> decided_to;
  std::uint64_t longer_cases = 0;  ///< Of the counted texts, those beyond that length.
};

/// What a verdict depends on besides the counts.
struct Terms {
  Verdict expected = Verdict::holds;
  double least_nonvacuous = 0;
  bool ignores_names = false;
  std::string limits;  ///< Ends the scope, as in "any placement and either trim".
  std::optional<Options> reading;
};

Terms terms_of(const Claim& claim, const Context& context);
Terms objective_terms(bool ignores_names, const std::optional<Options>& reading);

/// "placement from left to right, trim first, overlapping counts".
std::string reading_in_words(const Options& reading);

struct Evidence {
  Terms terms;
  std::vector<Stage> stages;
  std::optional<std::size_t> failing_length;  ///< Of the counterexample that is shown.
  bool erred = false;
};

struct Ruling {
  Verdict verdict = Verdict::incomplete;
  std::string scope;
  CaseCounts counts;  ///< Of all stages.
};

Ruling rule_on(const Evidence& evidence);

}  // namespace mrrepair::detail
