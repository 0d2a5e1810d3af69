// What the judgements of many texts add up to.
#pragma once

#include "mrrepair/detail/verdict.hpp"
#include "supplies.hpp"

namespace mrrepair::detail {

class Ledger {
 public:
  Ledger(const Candidate& candidate, const ValidationPlan& plan);

  /// Counts the text, and tells the plan's `on_finding` of each check that fails for the first
  /// time.
  void add(const Supply& supply, const Text& text, const Judgement& judgement);

  /// Tries smaller texts in place of those that the report shows, beyond the reach of the short
  /// texts. Where a timeout would be no news, a run gets only `hasty_limit`.
  void shrink_examples(double hasty_limit);

  [[nodiscard]] Definitions fits() const { return fits_; }

  /// Adds the verdicts, the scopes and the sizes. The validation has its lengths already.
  void report(Validation& validation, bool is_cut_short) const;

 private:
  struct Row {
    CaseCounts counts;
    std::optional<Counterexample> failure;
    std::size_t first_gap = SIZE_MAX;  ///< The shortest of the short texts that did not pass.
  };

  /// Keeps the text wherever it is plainer than the one that is there.
  void keep_examples(const Text& text, const Judgement& judgement);
  /// Ends once the compressor has used `seconds`. What it meets on its way is kept too.
  Text shrink(const Text& text, Effort effort, double seconds,
              const std::function<bool(const Judgement&)>& is_alike);
  [[nodiscard]] Reach reach() const;
  [[nodiscard]] std::vector<Stage> stages_of(const Row& row) const;
  [[nodiscard]] Evidence evidence_for(Check check, const std::string& limits) const;
  [[nodiscard]] Report report(Check check, const std::string& limits, bool is_cut_short) const;

  const Candidate& candidate_;
  const ValidationPlan& plan_;
  std::vector<Check> checks_;
  PerCheck<Row> rows_;
  std::array<std::array<Tally, 3>, rivals.size()> tallies_;  // Wins, ties and losses.
  std::uint64_t texts_ = 0;                                  // Without the empty one.
  std::vector<std::uint64_t> short_texts_;                   // By length.
  std::vector<Stage> later_stages_;                          // With their numbers of cases only.
  Definitions fits_ = Definitions().set();
};

}  // namespace mrrepair::detail
