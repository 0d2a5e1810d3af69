// The paper's Table 2, for any text.
#pragma once

#include "mrrepair/claim.hpp"
#include "mrrepair/io.hpp"

namespace mrrepair {

/// An algorithm or variant by name, with its options. Here `options.jobs` may be 0, for all cores.
struct Contender {
  std::string algorithm;
  Options options;
  /// If set, it builds the grammar, and `algorithm` is only a label.
  Compressor own;

  /// Its tie policy, unless ties play no part in it that we know of.
  [[nodiscard]] std::optional<Ties> ties() const {
    return own || algorithm == "smallest" ? std::nullopt : std::optional(options.ties);
  }
};

/// The contender's grammar of the input, of the input's kind.
Grammar grammar_of(const Input& input, const Contender& contender);

struct Measurement {
  Contender contender;
  std::size_t rule_count = 0;
  std::size_t rules_length = 0;
  std::size_t start_length = 0;
  std::size_t bytes = 0;  ///< Of the compressed file.
  double seconds = 0;     ///< For building the grammar.
  Input input;
  std::size_t length = 0;  ///< Of the text.

  [[nodiscard]] std::size_t total() const { return rules_length + start_length; }
};

/// Each algorithm with each tie policy. No algorithms means all of them, and the variants without
/// rounds. No policies means all of them for RePair and MR-RePair, and the default for the rest.
std::vector<Contender> contenders(std::vector<std::string> algorithms,
                                  const std::vector<Ties>& ties, const Options& options);

/// A row for each input and contender. They run one after the other, so that their times compare.
std::vector<Measurement> compare(const std::vector<Input>& inputs,
                                 const std::vector<Contender>& contenders,
                                 const Progress& progress = {});

}  // namespace mrrepair
