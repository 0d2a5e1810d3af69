// Compressors by name: the paper's three, and variants built on the public interface alone.
#pragma once

#include "mrrepair/grammar.hpp"
#include "mrrepair/options.hpp"

namespace mrrepair {

struct Variant {
  std::string name;
  std::string description;
  /// It follows the options as far as they apply, but sets `algorithm` itself.
  std::function<Grammar(const Text&, Options)> build;
  /// Its tie policy where none is asked for.
  Ties ties = Ties::oldest;
  /// Whether it heeds `rounds` and `progress`. Such a variant takes far longer than the others.
  bool has_rounds = false;
};

/// The paper's three algorithms, then the variants. Each takes a text of any length.
const std::vector<Variant>& variants();

/// One of those, or "smallest", which throws Error with its bounds if its budget runs out. Throws
/// Error, listing the names, if there is no such compressor.
const Variant& variant(std::string_view name);

/// The named compressor with its own tie policy, or with these options.
Compressor compressor(std::string_view name);
Compressor compressor(std::string_view name, const Options& options);

/// Remark 2: puts each rule that is used once in the place of its use, and drops unused rules.
/// The other rules keep the order that `bottom_up` gives them. Time O(size).
Grammar inline_single_uses(const Grammar& original);

}  // namespace mrrepair
