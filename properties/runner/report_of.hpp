// What checking generated texts and checking given ones share.
#pragma once

#include "state.hpp"

namespace mrrepair::detail {

/// The claim's report. `found` has the failing text to show, or the error.
inline Report report_of(const Claim& claim, const Context& context, Evidence evidence,
                        const Findings& found) {
  Report report{.id = claim.id,
                .statement = claim.statement,
                .expected = claim.expected,
                .source = claim.source,
                .error = found.error};
  if (found.failing && !found.error)
    explain_failure(claim, *found.failing, context, report.counterexample, report.error);
  if (report.counterexample) {
    evidence.failing_length = report.counterexample->symbols.size();
    report.remedy = claim.remedy;
  }
  evidence.erred = report.error.has_value();
  Ruling ruling = rule_on(evidence);
  report.verdict = ruling.verdict;
  report.cases = ruling.counts.cases;
  report.nonvacuous = ruling.counts.nonvacuous;
  report.scope = std::move(ruling.scope);
  // Beside "holds on these texts", the name of a refutation would read as a proof of the claim.
  // The runs of the proved refutations and witnesses trim the first symbol.
  const Options& reading = *evidence.terms.reading;
  if (reading.counting == Counting::overlapping &&
      (claim.expected == Verdict::holds || (report.as_expected() && reading.trim != Trim::last)))
    report.proof = claim.proof;
  return report;
}

}  // namespace mrrepair::detail
