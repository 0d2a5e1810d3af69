// What a search has found so far. Each stage of `verify` is such a search too.
//
// A search is a list of levels, and a level a list of units. A unit's findings depend on nothing
// but its number, and findings join in any order. So threads, shards and resumed runs all agree.
#pragma once

#include <algorithm>
#include <tuple>

#include "mrrepair/detail/search_names.hpp"
#include "mrrepair/detail/verdict.hpp"

namespace mrrepair::detail {

/// Everything that decides which texts are checked, and how.
struct SearchId {
  std::string goal;
  bool is_claim = false;
  Verdict expected = Verdict::holds;
  Options options;  ///< For a claim. An objective has them in its id.
  Strategy strategy = Strategy::exhaustive;
  std::size_t min_length = 0;
  std::size_t max_length = 0;
  std::size_t alphabet = 0;
  std::uint64_t cases = 0;  ///< 0 for no end.
  std::uint64_t seed = 0;
  std::size_t shard_count = 1;
};

struct Findings {
  CaseCounts counts;
  std::optional<Text> failing;  ///< The plainest.
  std::optional<Counterexample> error;

  void add_failing(const Text& text) {
    if (!failing || is_plainer(text, *failing)) failing = text;
  }

  void join(const Findings& more) {
    counts += more.counts;
    if (more.failing) add_failing(*more.failing);
    if (!error) error = more.error;
  }
};

/// The best text of each length, by its length.
class BestTexts {
 public:
  void add(double value, const Text& text, bool confirmed = false,
           const std::vector<Grammar>& runs = {}) {
    if (by_length_.size() <= text.size()) by_length_.resize(text.size() + 1);
    std::optional<BestText>& best = by_length_[text.size()];
    if (!best || value > best->value || (value == best->value && text < best->symbols))
      best = {.value = value, .symbols = text, .runs = runs};
    // Two climbs can reach one text with different runs. Which came first must not show.
    if (!runs.empty() && value == best->value && text == best->symbols &&
        std::ranges::lexicographical_compare(runs, best->runs, is_before))
      best->runs = runs;
    if (confirmed && best->symbols == text) best->confirmed = true;
  }

  void join(const BestTexts& more) {
    for (const auto& best : more.by_length_) {
      if (best) add(best->value, best->symbols, best->confirmed, best->runs);
    }
  }

  [[nodiscard]] const BestText* of_length(std::size_t length) const {
    return length < by_length_.size() && by_length_[length] ? &*by_length_[length] : nullptr;
  }

  [[nodiscard]] std::vector<BestText> list() const {
    std::vector<BestText> all;
    for (const auto& best : by_length_) {
      if (best) all.push_back(*best);
    }
    return all;
  }

 private:
  static bool is_before(const Grammar& a, const Grammar& b) {
    return std::tie(a.rules, a.start) < std::tie(b.rules, b.start);
  }

  std::vector<std::optional<BestText>> by_length_;
};

/// One shard's part. It has done its units in all levels before `level`, and those of that level
/// that are numbered under `unit`.
struct ShardState {
  SearchId id;
  std::size_t shard = 0;  ///< From 0, and under `id.shard_count`.
  std::size_t level = 0;
  std::uint64_t unit = 0;
  bool finished = false;  ///< All its levels are done, or one with a failing text is.
  std::vector<Findings> levels;
  BestTexts best;
  /// Of the units that were begun and not finished. They count in a result, and are done again
  /// when the search resumes.
  Findings cut_off;
  Terms terms;
  /// Texts that a state of version 1 had done, whose release knew one placement only.
  std::uint64_t narrow_cases = 0;
};

std::string to_json(const ShardState& state);

/// Throws Error if the contents are damaged.
ShardState state_from_json(std::string_view contents);

/// What sets two searches apart, or nothing.
std::optional<std::string> difference(const SearchId& saved, const SearchId& wanted);

/// "2/4", with the last share as "4/4".
std::string shard_name(std::size_t shard, std::size_t count);

/// What some shards of one search have done, up to the first level with a failing text.
struct Joined {
  Stage stage;
  Findings findings;
  /// As `Stage::decided_to`, but with the failing text's own length, if that was finished.
  std::optional<std::size_t> exhaustive_length;
  bool complete = false;
};
Joined join_shards(const std::vector<ShardState>& shards);

/// With the claim, a counterexample is shrunk and explained.
SearchResult result_of(const std::vector<ShardState>& shards, const Claim* claim,
                       const Context& context);
SearchResult result_of(const std::vector<ShardState>& shards);

/// Checks the failing text again, and puts the result into `found` or `error`. A claim that passes
/// it this time is in error, since its check is no pure function.
void explain_failure(const Claim& claim, const Text& text, const Context& context,
                     std::optional<Counterexample>& found, std::optional<Counterexample>& error);

}  // namespace mrrepair::detail
