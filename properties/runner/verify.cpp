// Claims on generated texts: a row of searches, each of which stops at the first failure.
#include <algorithm>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"
#include "report_of.hpp"
#include "shard_run.hpp"

namespace mrrepair {
namespace {

using detail::make_space;
using detail::SearchId;
using detail::Stage;

constexpr std::size_t hunt_length = 11;
constexpr std::size_t binary_hunt_length = 20;
constexpr std::size_t longest_exhaustive = 16;

/// One claim on its way through the texts.
class Stages {
 public:
  Stages(const Claim& claim, const VerifyPlan& plan, const Context& context)
      : claim_(claim),
        plan_(plan),
        context_(context),
        evidence_{detail::terms_of(claim, context)} {}

  Report operator()() {
    const bool hunts = claim_.about_all_texts && claim_.expected != Verdict::holds;
    // A family is where a counterexample is expected, so the hunt does not hold it up.
    const bool hunts_first = hunts && !claim_.family;
    if (claim_.about_all_texts)
      check_all_texts(std::max(plan_.exhaustive, hunts_first ? hunt_length : 0), 0);
    if (claim_.family) check_family();
    if (hunts && !hunts_first && plan_.exhaustive < hunt_length) check_all_texts(hunt_length, 0);
    if (hunts && !is_budget_too_small()) check_all_texts(binary_hunt_length, 2);
    if (claim_.about_all_texts) {
      check_random({Stage::Source::random, "random text",
                    " of up to " + detail::counted(claim_.random_length, "symbol")},
                   plan_.cases, [&](std::size_t count, std::uint64_t seed) {
                     return generators::random_texts(count, claim_.random_length, seed);
                   });
    }
    return detail::report_of(claim_, context_, evidence_, found_);
  }

 private:
  [[nodiscard]] bool is_over() const {
    return found_.failing || found_.error ||
           (!evidence_.stages.empty() && !evidence_.stages.back().finished);
  }

  /// If most texts of a stage were over the budget, millions of longer ones would be too.
  [[nodiscard]] bool is_budget_too_small() const {
    return std::ranges::any_of(evidence_.stages, [](const Stage& stage) {
      return 2 * stage.counts.undecided > stage.counts.cases;
    });
  }

  Stage& run(const SearchId& id, const detail::Space& space) {
    detail::Task task = detail::task_of(claim_, context_, id);
    task.stops_at_first_failure = true;
    task.name = claim_.id;
    const detail::Joined joined = detail::join_shards(detail::run_shard(
        task, space, {.jobs = plan_.jobs, .stop = plan_.stop, .progress = context_.progress}));
    found_ = joined.findings;
    return evidence_.stages.emplace_back(joined.stage);
  }

  void run(const Stage& texts, const detail::Space& space) {
    Stage& stage = run(SearchId{.is_claim = true}, space);
    stage = {texts.source, texts.noun, texts.detail, stage.counts, stage.finished};
  }

  void check_all_texts(std::size_t longest, std::size_t alphabet) {
    if (is_over()) return;
    const SearchId id{.is_claim = true, .max_length = longest, .alphabet = alphabet};
    run(id, *make_space(id));
  }

  void check_family() {
    constexpr std::size_t most_renamed = 200;
    constexpr std::size_t longest_renamed = 1000;
    if (is_over()) return;
    std::vector<Text> family = claim_.family();
    if (family.empty()) return;
    const std::string detail =
        claim_.family_scope.empty()
            ? " of its family, to n = " + detail::grouped(family.back().size())
            : " " + claim_.family_scope;
    std::vector<Text> short_ones;
    std::ranges::copy_if(family, std::back_inserter(short_ones),
                         [](const Text& text) { return text.size() <= longest_renamed; });
    run({Stage::Source::listed, "text", detail}, *make_space(std::move(family), true));
    if (is_over()) evidence_.stages.back().detail = " of its family";
    if (claim_.about_all_texts || short_ones.empty()) return;
    check_random({Stage::Source::random, "renaming", " of the shorter ones"},
                 std::min(plan_.cases, most_renamed), [&](std::size_t count, std::uint64_t seed) {
                   return generators::random_renamings(short_ones, count, seed);
                 });
  }

  void check_random(const Stage& texts, std::size_t count, detail::Draw draw) {
    if (is_over() || count == 0) return;
    run(texts, *make_space(count, plan_.seed, std::move(draw)));
    if (found_.failing) found_.failing = detail::shrink_failure(claim_, *found_.failing, context_);
  }

  const Claim& claim_;
  const VerifyPlan& plan_;
  const Context& context_;
  detail::Evidence evidence_;
  detail::Findings found_;
};

}  // namespace

Report verify(const Claim& claim, const VerifyPlan& plan, const Context& context) {
  if (claim.about_all_texts && plan.exhaustive > longest_exhaustive) {
    detail::fail("there are {:.2g} texts of length {}, too many to check; the limit is length {}",
                 generators::AllTexts::estimate(std::min<std::size_t>(plan.exhaustive, 200)),
                 std::min<std::size_t>(plan.exhaustive, 200), longest_exhaustive);
  }
  return Stages(claim, plan, context)();
}

Verification verify_all(const std::vector<Claim>& claims, const VerifyPlan& plan,
                        const Context& context) {
  Verification all{.seed = plan.seed, .is_selection = !claims.empty()};
  for (const Claim& claim : claims.empty() ? paper_claims() : claims)
    all.reports.push_back(verify(claim, plan, context));
  return all;
}

bool Verification::passed() const {
  return std::ranges::all_of(reports, [&](const Report& report) {
    return report.as_expected() ||
           (!inputs.empty() && !is_selection && report.verdict == Verdict::vacuous);
  });
}

bool Verification::has_error() const {
  return std::ranges::count(reports, Verdict::error, &Report::verdict) > 0;
}

}  // namespace mrrepair
