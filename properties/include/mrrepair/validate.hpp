// Testing a compressor of your own. For an outside program, see program.hpp.
#pragma once

#include <atomic>

#include "mrrepair/verify.hpp"

namespace mrrepair {

struct ValidationPlan {
  /// If set, each grammar must be a legal run of this algorithm.
  std::optional<Algorithm> as;
  Counting counting = Counting::overlapping;

  std::size_t exhaustive = 7;    ///< Every text up to this length, under one naming of its symbols,
  std::size_t two_symbols = 12;  ///< and every text over two symbols up to this one.
  std::size_t cases = 1000;      ///< Random texts. The known hard inputs follow them.
  std::size_t longest = 250'000;  ///< Longer hard inputs are left out.
  bool bytes_only = false;        ///< Keeps all symbols under 256.
  /// If not empty, the only texts that are tried.
  std::vector<Text> inputs;

  std::uint64_t seed = 1;
  /// Threads that call the compressor, or 0 for all cores. Raise it if yours is thread-safe.
  unsigned jobs = 1;
  Progress progress;

  /// The ids of checks to leave out. An unknown id is an Error.
  std::vector<std::string> skip;
  /// About how long the compressor may work, summed over all threads. A slow one gets fewer texts,
  /// and the scope says so. Without a value this is 100, and the short or the random texts are all
  /// tried if you have changed their fields above.
  std::optional<double> seconds;
  /// Each of the `inputs` is compressed again for this long, or until the grammar differs.
  double rerun_seconds = 0;
  /// What the report calls the `inputs`. Without names, it shows how they begin.
  std::vector<std::string> input_names;
  /// Told of the first failure of each check, before that is shrunk. Calls do not overlap.
  std::function<void(const Report&)> on_finding;
  /// When this turns true, the validation returns with what it has found so far.
  const std::atomic<bool>* stop = nullptr;
};

/// How often something happened, and the shortest text on which it was seen to.
struct Tally {
  std::uint64_t count = 0;
  std::optional<Text> shortest;
  std::size_t size = 0;        ///< Of the compressor's grammar for `shortest`,
  std::size_t rival_size = 0;  ///< and of the engine's.
};

/// Sizes without terminal rules, against the engine with its default ties.
struct SizeComparison {
  std::string against;
  Tally wins;
  Tally ties;
  Tally losses;
};

/// The sizes, without terminal rules, for one of the plan's `inputs`.
struct InputSizes {
  std::string name;
  std::size_t length = 0;
  std::size_t size = 0;
  std::size_t repair = 0;
  std::size_t mr_repair = 0;
};

/// A definition of a legal run.
struct Definition {
  Algorithm algorithm = Algorithm::mr_repair;
  Counting counting = Counting::overlapping;

  friend bool operator==(const Definition&, const Definition&) = default;
};

struct Validation {
  /// One for each kind of failure, so that none hides another. Skipped checks are not here.
  std::vector<Report> checks;
  /// Which of Theorem 5's bounds the compressor keeps. A right compressor need not keep them.
  std::vector<Report> bounds;
  std::vector<SizeComparison> comparisons;

  std::uint64_t seed = 1;
  std::string scope;  ///< The texts that were tried, in words.
  std::vector<std::string> skipped;
  std::size_t longest_managed = 0;         ///< The longest text that got a right grammar.
  std::optional<std::size_t> too_slow_at;  ///< The shortest length that took it too long.
  bool out_of_time = false;                ///< The plan's `seconds` left texts out.
  bool stopped = false;                    ///< The plan's `stop` did.
  bool gave_no_grammar = false;        ///< No text got a right one, whichever checks were skipped.
  std::optional<Definition> required;  ///< From the plan's `as` and `counting`.
  /// If one was required, all definitions under which each right grammar was a legal run.
  std::vector<Definition> fits;
  std::vector<InputSizes> inputs;

  /// Whether it ran to its end, got a right grammar, and each check holds or had no text to judge.
  [[nodiscard]] bool passed() const;
};

/// An exception from the compressor is a finding. A crash or a hang of it is one of the caller.
/// After a text that takes it more than 5 seconds, it gets no longer one.
Validation validate(const Compressor& compressor, const ValidationPlan& plan = {});

/// The ids of the checks that `validate` reports for this plan.
std::vector<std::string> check_ids(const ValidationPlan& plan);

/// Saves each failing text in the folder, under a name that no other text gets. Throws Error if it
/// cannot. Given the name of a shipped variant, it also sets each counterexample's replay command.
void save_findings(Validation& validation, const std::string& folder,
                   const std::string& variant = {}, const Options& options = {});

std::string describe(const Validation& validation);

/// One line for a report that `on_finding` gets.
std::string describe_finding(const Report& finding);

/// One line, as `validate --json` prints it.
std::string to_json(const Validation& validation);

}  // namespace mrrepair
