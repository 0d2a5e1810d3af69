// Hunting for counterexamples and for extreme texts.
#pragma once

#include <atomic>

#include "mrrepair/verify.hpp"

namespace mrrepair {

/// The runs behind an objective, as the annealed strategy needs them.
struct ObjectiveRuns {
  struct Side {
    /// Builds the run whose size is the value of the side.
    Compressor compressor;
    /// If one is set, the side is the largest or the smallest of the runs that these options allow.
    /// Any of those runs is then a bound on it.
    std::optional<Options> largest_of;
    std::optional<Options> smallest_of;
  };
  /// How the sizes of two sides give the value.
  enum class Formula { difference, difference_per_symbol, ratio };

  std::vector<Side> sides;  ///< Two; or one for a plain size; or none if the value is neither.
  Formula formula = Formula::difference;
};

/// Something to maximize over texts.
struct Objective {
  using Function = std::function<std::optional<double>(const Text&)>;

  /// Saved state is matched by this id, so it must name every option that changes the values.
  std::string id;
  /// Nothing if a budget ran out. A pure function, safe to call from several threads.
  Function value;
  /// If set, a second way to the same value, which checks the best texts at the end.
  Function confirm;
  /// Whether renaming a text's symbols cannot change its value. The exhaustive strategy tries one
  /// naming of each text, so only then are its values exact.
  bool ignores_names = false;
  /// The counting mode, trim side and placement that the result names, if the value has them.
  std::optional<Options> reading;
  /// If set, a value that no text of this length with this prefix exceeds. The exhaustive strategy
  /// may then count, without trying them, the texts that cannot beat its best one.
  std::function<double(TextView prefix, std::size_t length)> upper_bound;
  /// The functions below set this. It must agree with `value`.
  ObjectiveRuns runs;
};

/// "gsdrp", "gsdrp-per-symbol", "A", "A/B" or "A-minus-B". A side is a measure ("smallest", "z",
/// "r", "delta"), or an algorithm or variant with its own options if wanted, as in
/// "mr-repair:trim=last,ties=newest". With ties=best or ties=worst, it is the smallest or the
/// largest run. Throws Error on anything else.
Objective objective(std::string_view text, const Options& options = {});

/// All that the sides of an objective can refer to.
struct ObjectiveContext {
  Options options;
  /// For following every run on one text.
  std::size_t state_budget = oracle::default_state_budget;
  /// The side "program". If it is given, the objective must use it.
  std::optional<Objective> program;
};
Objective objective_in(const ObjectiveContext& context, std::string_view text);

/// The size of the compressor's grammar, terminal rules left out.
Objective size_of(std::string id, Compressor compressor);

/// These have no value where a side has none. A divisor of 0, as on the empty text, counts as 1.
Objective difference_of(Objective minuend, Objective subtrahend);
Objective ratio_of(Objective dividend, Objective divisor);

/// The same for the sizes from two compressors.
Objective size_difference(std::string id, Compressor minuend, Compressor subtrahend);
Objective size_ratio(std::string id, Compressor dividend, Compressor divisor);

enum class Strategy {
  exhaustive,  ///< Every text, in one naming each, by length.
  random,      ///< RapidCheck's texts. A counterexample is shrunk.
  guided,      ///< Late-acceptance hill climbing over mutated texts.
  annealed,    ///< Simulated annealing of a text with two runs. Its values are lower bounds.
};

/// One of `count` equal shares of a search. They are numbered from 1; index 0 is the last share.
struct Shard {
  std::size_t index = 0;
  std::size_t count = 1;
};

struct SearchPlan {
  Strategy strategy = Strategy::exhaustive;
  /// 0 means 12 for the exhaustive strategy, and 60 for the others.
  std::size_t max_length = 0;
  /// For the guided and annealed strategies. 0 means 20, or half of `max_length` if that is less.
  std::size_t min_length = 0;
  /// The most distinct symbols in a text, or 0 for no limit.
  std::size_t alphabet = 0;
  /// Texts, for any strategy but the exhaustive. 0 means until `seconds` are over, or else 10⁶.
  std::uint64_t cases = 0;
  /// Stops the search early. 0 means no limit.
  double seconds = 0;
  std::uint64_t seed = 1;
  unsigned jobs = 0;  ///< Threads, or 0 for all cores. The result does not depend on it.
  Shard shard;
  /// A folder in which the search saves as it goes, and from which it resumes.
  std::string state;

  /// When this turns true, the search saves and returns what it has.
  const std::atomic<bool>* stop = nullptr;
  Progress progress;
  /// Told at the start if the search is too large to finish.
  std::function<void(const std::string&)> warn;
  /// For shards that run at the same time, as under MPI: gives each the messages of all, in order.
  /// They then stop together, and each returns the merged result.
  std::function<std::vector<std::string>(const std::string&)> exchange;
};

struct BestText {
  double value = 0;
  Text symbols;
  bool confirmed = false;  ///< The objective's second way gives this text the same value.
  /// No text of this length, within the alphabet and under any naming, has a greater value.
  bool exact = false;
  /// From the annealed strategy: the two runs that give `value`. The objective's own value on this
  /// text may be greater.
  std::vector<Grammar> runs;
};

struct SearchResult {
  std::string goal;  ///< The id of the claim or objective.
  bool is_claim = false;
  Strategy strategy = Strategy::exhaustive;
  /// Whether all planned texts were decided, or all up to the length of the counterexample.
  bool complete = false;
  std::uint64_t cases = 0;
  std::uint64_t nonvacuous = 0;
  std::uint64_t undecided = 0;  ///< Texts on which a budget ran out.
  /// Every text up to this length, within the alphabet and in one naming, was decided.
  std::optional<std::size_t> exhaustive_length;
  std::size_t alphabet = 0;
  Verdict verdict = Verdict::incomplete;  ///< For a claim.
  std::optional<Counterexample> counterexample;
  /// For an objective: the best text of each length, and of those the first in alphabetical order.
  std::vector<BestText> best;

  std::string scope;  ///< What was checked, in words.
  /// The counting mode, trim side and placement that were used, if the goal has them.
  std::optional<Options> reading;
  /// With the verdict `error`: the text on which the check failed, and what it said.
  std::optional<Counterexample> error;

  /// Whether a claim holds or is witnessed, or an objective's search did what was asked. Running
  /// out of time is the normal end of any search but an exhaustive one, if it has found a value.
  [[nodiscard]] bool succeeded() const {
    if (is_claim) return verdict == Verdict::holds || verdict == Verdict::witnessed;
    return strategy == Strategy::exhaustive ? complete : !best.empty();
  }
};

/// Looks for a text on which the claim fails.
SearchResult search(const Claim& claim, const SearchPlan& plan = {}, const Context& context = {});

SearchResult maximize(const Objective& objective, const SearchPlan& plan = {});

/// Joins the shards saved in these folders. Throws Error if one is missing, damaged or from another
/// search. A counterexample is shrunk and explained if its claim is among `claims`.
SearchResult merge_shards(const std::vector<std::string>& folders,
                          const std::vector<Claim>& claims = paper_claims());

std::string describe(const SearchResult& result);

}  // namespace mrrepair
