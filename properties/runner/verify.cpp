#include "mrrepair/verify.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/parallel.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"

namespace mrrepair {
namespace {

using detail::CaseCounts;
using detail::counted;
using detail::grouped;
using Visit = std::function<bool(const Text&)>;

constexpr std::size_t hunt_length = 11;
constexpr std::size_t binary_hunt_length = 20;
constexpr std::size_t longest_exhaustive = 16;

/// One claim on its way through the texts.
class Verification {
 public:
  Verification(const Claim& claim, const VerifyPlan& plan, const Context& context)
      : claim_(claim), plan_(plan), context_(context) {}

  Report operator()() {
    if (claim_.about_all_texts) check_all_texts();
    if (claim_.family && !failing_) check_family();
    if (claim_.about_all_texts && !failing_) {
      check_random("random", plan_.cases, [&](std::size_t count, std::uint64_t seed) {
        return generators::random_texts(count, claim_.random_length, seed);
      });
    }
    return report();
  }

 private:
  /// Checks `total` texts in batches, which `for_each(begin, end, visit)` supplies. Only the texts
  /// up to the first failure are counted, however many the other threads got through.
  template <class ForEach>
  CaseCounts check(std::uint64_t total, std::uint64_t batch_size, ForEach for_each) {
    struct Batch {
      CaseCounts counts;
      std::optional<Text> failing;
    };
    std::vector<Batch> batches((total + batch_size - 1) / batch_size);
    std::atomic<std::uint64_t> done = 0;
    detail::run_in_order(batches.size(), plan_.jobs, [&](std::size_t i) {
      Batch batch;
      for_each(i * batch_size, std::min(total, (i + 1) * batch_size), [&](const Text& text) {
        const Outcome outcome = detail::check_safely(claim_, text, context_);
        batch.counts.add(outcome);
        if (outcome.failed()) batch.failing = text;
        return !outcome.failed();
      });
      if (context_.progress) context_.progress(claim_.id, done += batch.counts.cases, total);
      batches[i] = std::move(batch);
      return !batches[i].failing;
    });
    CaseCounts counts;
    for (auto batch = batches.begin(); batch != batches.end() && !failing_; ++batch) {
      counts += batch->counts;
      failing_ = std::move(batch->failing);
    }
    counts_ += counts;
    return counts;
  }

  void check_length(std::size_t length, std::size_t alphabet) {
    const generators::AllTexts texts(length, alphabet);
    check(texts.size(), std::max<std::uint64_t>(256, texts.size() / 4096),
          [&](std::uint64_t begin, std::uint64_t end, const Visit& visit) {
            texts.for_each(begin, end, visit);
          });
  }

  void check_all_texts() {
    const bool hunting = claim_.expected != Verdict::holds;
    const std::size_t longest = std::max(plan_.exhaustive, hunting ? hunt_length : 0);
    for (std::size_t length = 0; length <= longest; ++length) {
      check_length(length, 0);
      if (failing_) return scope_.push_back(fmt::format("shortest: n = {}", length));
    }
    scope_.push_back(fmt::format("all n ≤ {}", longest));
    for (std::size_t length = longest + 1; hunting && length <= binary_hunt_length; ++length) {
      check_length(length, 2);
      if (failing_)
        return scope_.push_back(fmt::format("shortest over two symbols: n = {}", length));
    }
  }

  void check_family() {
    constexpr std::size_t most_renamed = 200;
    constexpr std::size_t longest_renamed = 1000;
    std::vector<Text> family = claim_.family();
    check(family.size(), 1,
          [&](std::uint64_t i, std::uint64_t, const Visit& visit) { visit(family[i]); });
    if (failing_)
      return scope_.push_back(
          fmt::format("first in its family: n = {}", grouped(failing_->size())));
    if (family.empty()) return;
    scope_.push_back(
        fmt::format("{} to n = {}", counted(family.size(), "text"), grouped(family.back().size())));
    if (claim_.about_all_texts) return;
    std::erase_if(family, [](const Text& text) { return text.size() > longest_renamed; });
    if (family.empty()) return;
    check_random("renamed", std::min(plan_.cases, most_renamed),
                 [&](std::size_t count, std::uint64_t seed) {
                   return generators::random_renamings(family, count, seed);
                 });
  }

  template <class Generate>
  void check_random(std::string_view kind, std::size_t count, Generate generate) {
    if (count == 0) return;
    random_ = check(count, std::max<std::size_t>(100, count / 4096),
                    [&](std::uint64_t begin, std::uint64_t end, const Visit& visit) {
                      std::ignore = std::ranges::all_of(
                          generate(end - begin, Random(plan_.seed, begin).next()), visit);
                    });
    scope_.push_back(fmt::format("{} {}", grouped(random_.cases), kind));
    if (failing_) failing_ = detail::shrink_failure(claim_, *failing_, context_);
  }

  [[nodiscard]] bool is_mostly_vacuous(const CaseCounts& counts) const {
    return static_cast<double>(counts.nonvacuous) <
           claim_.least_nonvacuous * static_cast<double>(counts.cases);
  }

  Report report() {
    Report report{claim_.id,       claim_.statement, Verdict::holds,
                  claim_.expected, counts_.cases,    counts_.nonvacuous};
    if (failing_) {
      report.verdict = detail::verdict_of_failure(claim_.expected);
      report.counterexample = detail::explain_failure(claim_, *failing_, context_);
      report.remedy = claim_.remedy;
    } else if (counts_.undecided > 0 || claim_.expected == Verdict::witnessed) {
      report.verdict = Verdict::incomplete;
      scope_.push_back(counts_.undecided > 0 ? grouped(counts_.undecided) + " over budget"
                                             : "no witness");
    } else if (counts_.nonvacuous == 0 || is_mostly_vacuous(counts_) ||
               is_mostly_vacuous(random_)) {
      report.verdict = Verdict::vacuous;
    }
    if (counts_.sampled > 0) scope_.push_back(grouped(counts_.sampled) + " by sampled runs");
    report.scope =
        fmt::format("{}{}", fmt::join(scope_, ", "), detail::counting_note(claim_, context_));
    return report;
  }

  const Claim& claim_;
  const VerifyPlan& plan_;
  const Context& context_;
  CaseCounts counts_;
  CaseCounts random_;
  std::optional<Text> failing_;
  std::vector<std::string> scope_;
};

}  // namespace

Report verify(const Claim& claim, const VerifyPlan& plan, const Context& context) {
  if (claim.about_all_texts && plan.exhaustive > longest_exhaustive) {
    detail::fail("there are {:.2g} texts of length {}, too many to check; the limit is length {}",
                 generators::AllTexts::estimate(std::min<std::size_t>(plan.exhaustive, 200)),
                 std::min<std::size_t>(plan.exhaustive, 200), longest_exhaustive);
  }
  return Verification(claim, plan, context)();
}

Report verify_on(const Claim& claim, const std::vector<Text>& texts, const Context& context) {
  Report report{claim.id, claim.statement, Verdict::holds, claim.expected};
  CaseCounts counts;
  std::vector<std::string> notes;
  for (const Text& text : texts) {
    first_variable_for(text);  // Throws if the text is unusable, which is no finding.
    Outcome outcome = detail::check_safely(claim, text, context);
    counts.add(outcome);
    if (outcome.failed()) {
      const bool surprising = claim.expected == Verdict::holds;
      const Text shown = surprising ? detail::shrink_failure(claim, text, context) : text;
      report.counterexample = detail::explain_failure(claim, shown, context);
      report.remedy = claim.remedy;
      notes = {fmt::format("given text {}", counts.cases)};
      break;
    }
    notes.push_back(outcome.explanation.empty() ? "the given text"
                                                : std::move(outcome.explanation));
  }
  report.cases = counts.cases;
  report.nonvacuous = counts.nonvacuous;
  report.scope = fmt::format("{}", fmt::join(notes, " | "));
  if (report.counterexample) {
    report.verdict = detail::verdict_of_failure(claim.expected);
  } else if (counts.undecided > 0) {
    report.verdict = Verdict::incomplete;
  } else if (counts.nonvacuous == 0) {
    report.verdict = Verdict::vacuous;
  } else if (claim.expected == Verdict::witnessed) {
    report.verdict = Verdict::incomplete;
    report.scope = "no witness among the given texts";
  } else {
    report.expected = Verdict::holds;  // A claim that fails on some text may well hold on these.
  }
  report.scope += detail::counting_note(claim, context);
  return report;
}

}  // namespace mrrepair
