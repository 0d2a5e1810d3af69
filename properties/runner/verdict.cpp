#include "mrrepair/detail/verdict.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "mrrepair/detail/wording.hpp"

namespace mrrepair::detail {
namespace {

std::string over_alphabet(const Stage& stage) {
  return stage.alphabet == 0 ? "" : " over " + counted(stage.alphabet, "symbol");
}

std::string texts_of(const Stage& stage, const Terms& terms) {
  if (stage.source != Stage::Source::all_texts)
    return counted(stage.counts.cases, stage.noun) + stage.detail;
  if (!stage.decided_to) return counted(stage.counts.cases, "short text") + over_alphabet(stage);
  return fmt::format(
      "all n ≤ {}{}{}{}", *stage.decided_to, over_alphabet(stage),
      terms.ignores_names ? "" : " (one naming of each text)",
      stage.longer_cases > 0 ? " and " + counted(stage.longer_cases, "longer text") : "");
}

std::string texts_of(const Evidence& evidence) {
  std::vector<std::string> parts;
  for (const Stage& stage : evidence.stages) {
    if (stage.counts.cases > 0) parts.push_back(texts_of(stage, evidence.terms));
  }
  return parts.empty() ? "no text" : fmt::format("{}", fmt::join(parts, ", "));
}

/// A text is a shortest one only if every shorter text was checked in full.
std::string place_of_failure(const Evidence& evidence) {
  const std::size_t length = *evidence.failing_length;
  for (const Stage& stage : evidence.stages) {
    if (stage.source != Stage::Source::all_texts) continue;
    if (length == (stage.decided_to ? *stage.decided_to + 1 : 0)) {
      return fmt::format("shortest{}{}: n = {}", over_alphabet(stage),
                         evidence.terms.ignores_names ? "" : " with one naming of each text",
                         length);
    }
  }
  return fmt::format("found at n = {}; checked: {}", grouped(length), texts_of(evidence));
}

bool is_mostly_vacuous(const CaseCounts& counts, const Terms& terms) {
  return static_cast<double>(counts.nonvacuous) <
         terms.least_nonvacuous * static_cast<double>(counts.cases);
}

/// Why the texts that did not fail confirm nothing. Empty if they do confirm the claim.
std::vector<std::string> gaps_in(const Evidence& evidence, const CaseCounts& total) {
  std::vector<std::string> gaps;
  if (total.undecided > 0)
    gaps.push_back(grouped(total.undecided) + " left undecided, over the budget");
  if (!std::ranges::all_of(evidence.stages, &Stage::finished))
    gaps.emplace_back("stopped before its end");
  if (std::ranges::any_of(evidence.stages, [](const Stage& stage) {
        return stage.source == Stage::Source::all_texts && stage.counts.sampled > 0;
      })) {
    gaps.emplace_back("not every run of each short text was followed");
  }
  return gaps;
}

}  // namespace

std::string reading_in_words(const Options& reading) {
  return fmt::format(
      "{}, {}, {} counts",
      reading.placement == Placement::any ? "any placement" : "left-to-right placement",
      reading.trim == Trim::either ? "either trim" : fmt::format("trim {}", name(reading.trim)),
      name(reading.counting));
}

Terms terms_of(const Claim& claim, const Context& context) {
  Options reading{
      .counting = claim.follows_counting ? context.options.counting : Counting::overlapping,
      .trim = context.options.trim == Trim::last ? Trim::last : Trim::first};
  if (claim.reading == Reading::widest) {
    reading.trim = Trim::either;
    reading.placement = Placement::any;
  } else if (claim.reading != Reading::unstated) {
    reading.trim = claim.reading == Reading::both_trims ? Trim::either : context.options.trim;
    reading.placement = context.options.placement;
  }
  std::string limits;
  if (claim.reading != Reading::unstated) {
    limits = reading_in_words(reading);
  } else if (context.options.counting != Counting::overlapping) {
    limits = fmt::format("{} counts", name(reading.counting));
  }
  return {claim.expected, claim.least_nonvacuous, claim.ignores_names, limits, reading};
}

Terms objective_terms(bool ignores_names, const std::optional<Options>& reading) {
  return {.ignores_names = ignores_names,
          .limits = reading ? reading_in_words(*reading) : "",
          .reading = reading};
}

Ruling rule_on(const Evidence& evidence) {
  const Terms& terms = evidence.terms;
  Ruling ruling;
  for (const Stage& stage : evidence.stages) ruling.counts += stage.counts;
  std::vector<std::string> parts{texts_of(evidence)};
  const std::vector<std::string> gaps = gaps_in(evidence, ruling.counts);
  const bool is_vacuous =
      ruling.counts.nonvacuous == 0 || is_mostly_vacuous(ruling.counts, terms) ||
      std::ranges::any_of(evidence.stages, [&](const Stage& stage) {
        return stage.source == Stage::Source::random && is_mostly_vacuous(stage.counts, terms);
      });
  if (evidence.erred) {
    ruling.verdict = Verdict::error;
    parts = {"the check itself failed, after " + counted(ruling.counts.cases, "text")};
  } else if (evidence.failing_length) {
    ruling.verdict = terms.expected == Verdict::witnessed ? Verdict::witnessed : Verdict::refuted;
    parts = {place_of_failure(evidence)};
    if (!parts[0].starts_with("shortest")) parts.insert(parts.end(), gaps.begin(), gaps.end());
  } else if (!gaps.empty()) {
    ruling.verdict = Verdict::incomplete;
    parts.insert(parts.end(), gaps.begin(), gaps.end());
  } else if (terms.expected == Verdict::witnessed && ruling.counts.nonvacuous > 0) {
    ruling.verdict = Verdict::incomplete;
    parts.emplace_back("no witness among them");
  } else if (is_vacuous) {
    ruling.verdict = Verdict::vacuous;
  } else {
    ruling.verdict = Verdict::holds;
    if (terms.expected == Verdict::refuted)
      parts.emplace_back("on these texts only: the claim is expected to fail on others");
  }
  const bool has_finding = evidence.erred || evidence.failing_length;
  if (ruling.counts.sampled > 0 && !has_finding)
    parts.push_back(fmt::format("for {}, a sample of the runs and not every run",
                                counted(ruling.counts.sampled, "text")));
  if (!terms.limits.empty()) parts.push_back(terms.limits);
  ruling.scope = fmt::format("{}", fmt::join(parts, "; "));
  return ruling;
}

}  // namespace mrrepair::detail
