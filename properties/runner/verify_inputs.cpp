// Claims on given texts.
#include <fmt/format.h>

#include <algorithm>

#include "mrrepair/detail/runner.hpp"
#include "mrrepair/detail/wording.hpp"
#include "report_of.hpp"
#include "shared_work.hpp"

namespace mrrepair {
namespace {

using Kind = Outcome::Kind;

/// A text with a claim's outcome on it.
struct Checked {
  const Text* text = nullptr;
  const Input* input = nullptr;    ///< Where it came from, if that is known.
  std::optional<Outcome> outcome;  ///< Nothing if the work was stopped before it.

  [[nodiscard]] bool ends_the_check() const {
    return outcome && (outcome->failed() || outcome->kind == Kind::error);
  }
};

/// A text that is too long for a command line is replayed from where it came.
void lead_back(Counterexample& found, const Checked& checked) {
  if (checked.input == nullptr) return;
  if (!found.replay.empty() && found.replay.find(" --text") == std::string::npos)
    found.replay += " " + checked.input->flags();
  if (found.symbols == *checked.text) found.kind = checked.input->kind;
  for (Exhibit& exhibit : found.exhibits) exhibit.run.kind = found.kind;
}

/// The report on the texts up to the first that fails.
Report report_on(const Claim& claim, std::span<const Checked> all, const Context& context) {
  detail::Evidence evidence{detail::terms_of(claim, context), {{.noun = "given text"}}};
  evidence.terms.least_nonvacuous = 0;
  detail::Stage& stage = evidence.stages[0];
  std::vector<std::string> notes;
  const Checked* last = nullptr;
  for (const Checked& checked : all) {
    stage.finished = checked.outcome.has_value();
    if (!stage.finished) break;
    last = &checked;
    stage.counts.add(*checked.outcome);
    if (checked.ends_the_check()) break;
    if (!checked.outcome->explanation.empty()) notes.push_back(checked.outcome->explanation);
  }
  detail::Findings found;
  if (last != nullptr && last->outcome->failed()) {
    const bool is_surprise = claim.expected == Verdict::holds;
    found.failing = is_surprise ? detail::shrink_failure(claim, *last->text, context) : *last->text;
    if (last->input != nullptr && last->input->is_file)
      stage.detail = ", in " + last->input->label();
  } else if (last != nullptr && last->ends_the_check()) {
    found.error = detail::explained(claim, *last->text, *last->outcome, context);
  } else if (!notes.empty()) {
    stage.detail = fmt::format(" ({})", fmt::join(notes, " | "));
  }
  Report report = detail::report_of(claim, context, std::move(evidence), found);
  if (report.counterexample) lead_back(*report.counterexample, *last);
  if (report.error) lead_back(*report.error, *last);
  // A claim that fails on some text may well hold on these.
  if (report.verdict == Verdict::holds) report.expected = Verdict::holds;
  return report;
}

std::string name_of(const Input& input) {
  if (!input.is_file) return "the text " + show(to_text(input.word), {.limit = 60});
  return input.word == "-" ? "standard input" : input.label();
}

}  // namespace

Report verify_on(const Claim& claim, const std::vector<Text>& texts, const Context& context) {
  std::vector<Checked> all;
  detail::run_units(
      texts.size(), 1,
      [&](std::size_t i) {
        first_variable_for(texts[i]);  // Throws if the text is unusable, which is no finding.
        return Checked{&texts[i], nullptr, detail::check_safely(claim, texts[i], context)};
      },
      [&](std::size_t /*i*/, Checked checked) {
        return !all.emplace_back(std::move(checked)).ends_the_check();
      });
  return report_on(claim, all, context);
}

Verification verify_inputs(const std::vector<Claim>& claims, const std::vector<Input>& inputs,
                           const VerifyPlan& plan, const Context& context) {
  Verification result{.seed = plan.seed, .is_selection = !claims.empty()};
  std::vector<Claim> chosen = claims;
  if (chosen.empty()) {
    std::ranges::copy_if(paper_claims(), std::back_inserter(chosen), [](const Claim& claim) {
      return claim.about_all_texts && claim.expected == Verdict::holds;
    });
  }
  std::vector<Text> texts;  // All are read first, so that a bad name costs no work.
  for (const Input& input : inputs) first_variable_for(texts.emplace_back(input.read()));
  const Context shared = detail::sharing_work(context);

  std::vector<Checked> all(chosen.size() * inputs.size());  // By claim, and then by input.
  // The first claim asks the oracle what the next few ask too, so a thread on one of those would
  // only wait for it. After the first, the claims are therefore taken from the last one back.
  const auto index_of = [&](std::size_t unit) {
    const std::size_t claim = (chosen.size() - unit / inputs.size()) % chosen.size();
    return claim * inputs.size() + unit % inputs.size();
  };
  detail::run_units(
      all.size(), plan.jobs,
      [&](std::size_t unit) {
        const Claim& claim = chosen[index_of(unit) / inputs.size()];
        Checked checked{&texts[unit % inputs.size()], &inputs[unit % inputs.size()]};
        Context own = shared;
        if (context.progress) {
          own.progress = [&](std::string_view task, std::uint64_t done, std::uint64_t total) {
            context.progress(fmt::format("{}, {}", claim.id, task), done, total);
          };
          context.progress("checks", unit, all.size());
        }
        if (plan.stop == nullptr || !*plan.stop)
          checked.outcome = detail::check_safely(claim, *checked.text, own);
        return checked;
      },
      [&](std::size_t unit, Checked checked) {
        all[index_of(unit)] = std::move(checked);
        return true;
      });
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    InputReports& own =
        result.inputs.emplace_back(InputReports{name_of(inputs[i]), texts[i].size()});
    Options options = context.options;
    for (const Algorithm algorithm : detail::all_values<Algorithm>()) {
      options.algorithm = algorithm;
      own.sizes[static_cast<std::size_t>(algorithm)] =
          size_without_terminals(shared.engine(texts[i], options, nullptr));
    }
  }
  for (std::size_t k = 0; k < chosen.size(); ++k) {
    const auto row = std::span<const Checked>(all).subspan(k * inputs.size(), inputs.size());
    result.reports.push_back(report_on(chosen[k], row, context));
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      result.inputs[i].reports.push_back(inputs.size() == 1
                                             ? result.reports.back()
                                             : report_on(chosen[k], row.subspan(i, 1), context));
    }
  }
  return result;
}

}  // namespace mrrepair
