#include "verdict_words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "mrrepair/names.hpp"

namespace mrrepair::detail {

std::string scope_sentence(const Report& report) {
  std::string scope = "Scope: " + report.scope + '.';
  if (report.counterexample || report.error || report.nonvacuous == report.cases) return scope;
  return fmt::format("{} The premise was {}met by {} of {}.", scope,
                     report.verdict == Verdict::incomplete ? "seen to be " : "",
                     grouped(report.nonvacuous), counted(report.cases, "text"));
}

std::string proof_sentence(const Report& report) {
  if (report.proof.empty()) return "";
  const std::string_view what = report.expected == Verdict::refuted ? "Refuted in Coq too"
                                : report.expected == Verdict::witnessed
                                    ? "Witnessed in Coq too"
                                    : "Proved in Coq, beyond this scope";
  return fmt::format("{}, by the theorem {}.", what, report.proof);
}

std::string_view role_of_text(const Report& report) {
  if (report.error) return "Text";
  return report.verdict == Verdict::witnessed ? "Witness" : "Counterexample";
}

std::string input_sentence(const InputReports& input) {
  return fmt::format(
      "{}: {}. The engine's sizes are {} for RePair, {} for Naïve-MR-RePair and {} for MR-RePair.",
      input.name, counted(input.length, "symbol"), grouped(input.sizes[0]), grouped(input.sizes[1]),
      grouped(input.sizes[2]));
}

std::string tally_sentence(const Verification& verification) {
  std::map<Verdict, std::size_t> counts;
  std::vector<std::string_view> surprises;
  for (const Report& report : verification.reports) {
    ++counts[report.verdict];
    if (!report.as_expected()) surprises.push_back(report.id);
  }
  std::vector<std::string> parts;
  for (const auto& [verdict, count] : counts) {
    parts.push_back(fmt::format("{} {}", count,
                                verdict == Verdict::holds && count > 1 ? "hold" : name(verdict)));
  }
  return fmt::format("{}. {}", fmt::join(parts, ", "),
                     surprises.empty()
                         ? "All as expected."
                         : fmt::format("Not confirmed: {}.", fmt::join(surprises, ", ")));
}

std::string wording_sentence(const Verification& verification) {
  const std::vector<Report>& reports = verification.reports;
  std::vector<std::string_view> sources;
  for (const Report& report : reports) {
    const bool has_true_form = std::ranges::any_of(reports, [&](const Report& other) {
      return other.source == report.source && other.verdict == Verdict::holds;
    });
    if (report.verdict == Verdict::refuted && report.id.ends_with("-literal") && has_true_form)
      sources.push_back(report.source);
  }
  if (sources.empty()) return "";
  return fmt::format("False as worded, each with a form that holds: {}.", fmt::join(sources, ", "));
}

std::span<const Term> terms() {
  static constexpr Term all[]{
      {"Maximal repeat",
       "A word of two or more symbols that occurs at least twice, and whose extensions by one "
       "symbol are all rarer.",
       ""},
      {"Run",
       "One way for an algorithm to go through a text. Runs differ in how they break ties between "
       "equally frequent words.",
       ""},
      {"Size",
       "The total length of a grammar's right-hand sides, without the rules for terminals. g_rp is "
       "RePair's, and g_mr is MR-RePair's.",
       "ize"},
      {"Counts",
       "Overlapping counts, the paper's, find aa twice in aaa. Non-overlapping counts find it "
       "once.",
       " counts"},
      {"Placement",
       "Which occurrences a step replaces where they overlap: from left to right, or any largest "
       "set.",
       "placement"},
      {"Trim",
       "MR-RePair drops one end of a repeat that begins and ends alike: the first symbol, the "
       "last, or either.",
       "trim"},
      {"Phase",
       "All the steps that a run takes at one frequency. It cuts its text into pieces, one for "
       "each symbol that it leaves.",
       "phase"},
      {"In step",
       "Two runs are in step, or have the same MR-order, if each of their phases cuts the text "
       "alike.",
       "in step"},
      {"Shadow",
       "A RePair run that builds the rules of an MR-RePair run in the same order, each pair by "
       "pair.",
       "shadow"},
      {"GSDRP", "The greatest size difference between two RePair runs on one text.", "GSDRP"},
      {"Engine and oracle",
       "The engine is our fast compressor. The oracle is a slow one that follows the definitions, "
       "and shares no logic with it.",
       "engine"},
      {"Holds",
       "No text within the scope failed. “All n ≤ 10” is every text of up to 10 symbols. This is a "
       "test; a proof, where there is one, is named apart.",
       "holds"},
      {"Refuted, witnessed",
       "A text shows that the claim is false, or that what it says exists does exist.",
       "witnessed"},
      {"Vacuous", "Too few texts met the claim's premise to confirm it.", "vacuous"},
      {"Incomplete",
       "The budget ran out (--max-states raises it), the work was stopped, or no witness was "
       "found.",
       "incomplete"},
  };
  return all;
}

}  // namespace mrrepair::detail
