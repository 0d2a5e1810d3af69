// What a search has found so far.
//
// A search is a list of levels, and a level a list of units. A unit's findings depend on nothing
// but its number, and findings join in any order. So threads, shards and resumed runs all agree.
#pragma once

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/search_names.hpp"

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
  std::optional<Text> failing;  ///< The shortest, and of those the first in alphabetical order.

  void add_failing(const Text& text) {
    if (!failing || text.size() < failing->size() ||
        (text.size() == failing->size() && text < *failing))
      failing = text;
  }

  void join(const Findings& more) {
    counts += more.counts;
    if (more.failing) add_failing(*more.failing);
  }
};

/// The best text of each length, by its length.
class BestTexts {
 public:
  void add(double value, const Text& text, bool confirmed = false) {
    if (by_length_.size() <= text.size()) by_length_.resize(text.size() + 1);
    std::optional<BestText>& best = by_length_[text.size()];
    if (!best || value > best->value || (value == best->value && text < best->symbols))
      best = {value, text};
    if (confirmed && best->symbols == text) best->confirmed = true;
  }

  void join(const BestTexts& more) {
    for (const BestText& best : more.list()) add(best.value, best.symbols, best.confirmed);
  }

  [[nodiscard]] std::vector<BestText> list() const {
    std::vector<BestText> all;
    for (const auto& best : by_length_) {
      if (best) all.push_back(*best);
    }
    return all;
  }

 private:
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
};

std::string to_json(const ShardState& state);

/// Throws Error if the contents are damaged.
ShardState state_from_json(std::string_view contents);

/// What sets two searches apart, or nothing.
std::optional<std::string> difference(const SearchId& saved, const SearchId& wanted);

/// "2/4", with the last share as "4/4".
std::string shard_name(std::size_t shard, std::size_t count);

/// The findings of some shards of one search, cut off after the first level with a failing text.
/// That text is left without an explanation.
SearchResult join_shards(const std::vector<ShardState>& shards);

/// Shrinks and explains the result's counterexample, if it has one.
void explain(SearchResult& result, const Claim& claim, const Context& context);

}  // namespace mrrepair::detail
