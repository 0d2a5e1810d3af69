// Claims. Each is defined once; ctest, `verify` and `search` all run that one definition.
#pragma once

#include <fmt/core.h>

#include "mrrepair/audit.hpp"
#include "mrrepair/engine.hpp"
#include "mrrepair/orders.hpp"

namespace mrrepair {

enum class Verdict {
  holds,
  refuted,
  witnessed,   ///< An existence claim has its witness.
  vacuous,     ///< Too few cases met the premise.
  incomplete,  ///< A budget ran out, the work was stopped, or no witness was found.
  error,       ///< The check itself failed, so nothing is known.
};

/// A run that an explanation speaks of. Reports draw it step by step.
struct Exhibit {
  std::string label;
  Grammar run;
  Counting counting = Counting::overlapping;  ///< For the frequencies that are shown.
};

/// What a claim says of one text.
struct Outcome {
  enum class Kind { pass, fail, vacuous, incomplete, error };

  Kind kind = Kind::pass;
  std::string explanation;
  std::vector<Exhibit> exhibits;
  /// The text is too long to follow every run, so by plan only some were checked. A check whose
  /// budget runs out is `incomplete` instead.
  bool sampled = false;

  static Outcome pass(std::string note = {}) { return {Kind::pass, std::move(note)}; }
  static Outcome vacuous(std::string why) { return {Kind::vacuous, std::move(why)}; }
  static Outcome incomplete(std::string why) { return {Kind::incomplete, std::move(why)}; }

  /// The text is a counterexample or, for an existence claim, a witness.
  template <class... Args>
  static Outcome fail(fmt::format_string<Args...> why, Args&&... args) {
    return {Kind::fail, fmt::format(why, std::forward<Args>(args)...)};
  }

  Outcome showing(std::string label, Grammar run) && {
    exhibits.push_back({std::move(label), std::move(run)});
    return std::move(*this);
  }

  [[nodiscard]] bool failed() const { return kind == Kind::fail; }
};

/// What a claim judges, and within which limits.
struct Context {
  /// The engine under test. It fills in the statistics, if they are asked for.
  std::function<Grammar(const Text&, const Options&, Statistics*)> engine = build_grammar;
  /// The oracle under test.
  std::function<std::vector<oracle::Occurrences>(TextView)> most_frequent_repeats =
      oracle::most_frequent_repeats;

  /// Counting mode, trim side, placement, tie policy and seed, wherever a claim does not fix them.
  Options options;
  /// The algorithms that `engine-matches-oracle` runs.
  std::vector<Algorithm> algorithms{Algorithm::repair, Algorithm::naive_mr_repair,
                                    Algorithm::mr_repair};
  /// For following every run on one text.
  std::size_t state_budget = oracle::default_state_budget;
  /// On a long text, the oracle is rebuilt at this many phases.
  std::size_t phases = 12;
  Progress progress;

  /// More of the oracle. On a long text, the claims share the answers of all four functions, and
  /// `most_frequent_repeats` is asked about its `canonical` form.
  std::function<oracle::TopPairs(TextView, Counting)> most_frequent_pairs =
      oracle::most_frequent_pairs;
  std::function<oracle::Audit(TextView, const Grammar&, Algorithm, Counting)> audit = oracle::audit;
};

/// Which runs a claim speaks of.
enum class Reading {
  unstated,    ///< None, or only runs that its statement names.
  widest,      ///< Every run, with any placement and either trim.
  as_asked,    ///< Every run, with the placement and the trim side of the context.
  both_trims,  ///< Every run, with the placement of the context, and with both trim sides.
};

struct Claim {
  std::string id;
  std::string statement;
  Verdict expected = Verdict::holds;
  /// A pure function, safe to call from several threads. If it throws, the verdict is `error`.
  std::function<Outcome(const Text&, const Context&)> check;

  /// False for a claim about its `family` alone.
  bool about_all_texts = true;
  /// The longest random text.
  std::size_t random_length = 60;
  /// Particular texts to check, shortest first.
  std::function<std::vector<Text>()> family;
  /// If a smaller share of the cases meets the premise, the verdict is `vacuous`.
  double least_nonvacuous = 0.2;
  /// Whether `check` follows the context's counting mode. If not, it counts as the paper does.
  bool follows_counting = false;
  /// Printed with a counterexample: why the claim fails, and which form of it holds.
  std::string remedy;

  /// Where the paper says it, as in "Theorem 5".
  std::string source;
  Reading reading = Reading::unstated;
  /// Whether renaming a text's symbols cannot change the outcome. A sweep of all short texts tries
  /// one naming of each, so only then does it speak of every text.
  bool ignores_names = false;
  /// What the texts of the family are, for the scope.
  std::string family_scope;
  /// The Coq theorem that proves the expected verdict under overlapping counts, if there is one.
  std::string proof;
};

/// The paper's claims in its own order, each worded form before the forms that hold.
const std::vector<Claim>& paper_claims();

/// Throws Error, listing the ids, if there is no such claim.
const Claim& paper_claim(std::string_view id);

}  // namespace mrrepair
