// The paper's Table 2, for any text.
#pragma once

#include "mrrepair/claim.hpp"

namespace mrrepair::detail {

struct Contender {
  std::string algorithm;
  Options options;
};

struct Measurement {
  Contender contender;
  std::size_t rule_count = 0;
  std::size_t rules_length = 0;
  std::size_t start_length = 0;
  std::size_t bytes = 0;  ///< Of the compressed file.
  double seconds = 0;     ///< For building the grammar.

  [[nodiscard]] std::size_t total() const { return rules_length + start_length; }
};

/// Each algorithm with each tie policy. No algorithms means all of them, variants too. No policies
/// means all of them for RePair and MR-RePair, and the default for the rest.
std::vector<Contender> contenders(std::vector<std::string> algorithms,
                                  const std::vector<Ties>& ties, const Options& options);

/// Runs them one after the other, so that their times compare.
std::vector<Measurement> measure(const Text& text, SymbolKind kind,
                                 const std::vector<Contender>& contenders,
                                 const Progress& progress = {});

}  // namespace mrrepair::detail
