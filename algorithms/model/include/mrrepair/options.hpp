// The choices that define a run. The engine and the oracle both take them.
#pragma once

#include <functional>
#include <optional>

#include "mrrepair/text.hpp"

namespace mrrepair {

enum class Algorithm { repair, naive_mr_repair, mr_repair };

/// How a pair `xx` is ranked: by all its occurrences, or by the replacements it allows.
enum class Counting { overlapping, non_overlapping };

/// The symbol that MR-RePair drops from a repeat that begins and ends alike. With `either`, each
/// step may choose; what builds a single grammar then drops the first.
enum class Trim { first, last, either };

/// Which occurrences a step replaces where they overlap. With `any`, it may take any largest set of
/// them; what builds a single grammar then goes from left to right.
enum class Placement { left_to_right, any };

/// Which most frequent pair (a, b) goes first. Each policy depends on the current text alone.
enum class Ties {
  oldest,     ///< Smallest (max(a, b), a, b).
  newest,     ///< Largest (max(a, b), a, b).
  leftmost,   ///< The one whose first occurrence is furthest left.
  rightmost,  ///< The one whose last occurrence is furthest right.
  random,     ///< Smallest hash of (seed, a, b).
};

struct Pair {
  Symbol left = 0;
  Symbol right = 0;

  friend auto operator<=>(const Pair&, const Pair&) = default;
};

/// Told how far a task is, from any thread. `total` is 0 if it is not known.
using Progress =
    std::function<void(std::string_view task, std::uint64_t done, std::uint64_t total)>;

struct Options {
  Algorithm algorithm = Algorithm::mr_repair;
  Counting counting = Counting::overlapping;
  Trim trim = Trim::first;
  Ties ties = Ties::oldest;
  std::uint64_t seed = 1;

  /// If set, replaces `ties`. At each step it gets all most frequent pairs, oldest first, and
  /// returns the index of one. The step then costs time for every occurrence of every such pair.
  std::function<std::size_t(std::span<const Pair> most_frequent)> choose;

  /// If set, MR-RePair asks it about each repeat that the paper would trim, and trims on true.
  std::function<bool(TextView repeat, bool overlaps_itself)> trim_if;

  /// Threads the engine may use, of which it takes at most two. The grammar does not depend on it.
  unsigned jobs = 1;

  Placement placement = Placement::left_to_right;

  /// For a variant that improves its grammar in rounds: how many, if not its own default.
  std::optional<unsigned> rounds;
  /// If set, such a variant tells it of each round. It may throw, which ends the run.
  Progress progress;
};

}  // namespace mrrepair
