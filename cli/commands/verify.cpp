#include <algorithm>
#include <nlohmann/json.hpp>

#include "inputs.hpp"
#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/parallel.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

/// On given texts, the default is the claims that should hold on every text.
std::vector<Claim> chosen_claims(const Arguments& arguments, bool has_inputs) {
  std::vector<Claim> claims;
  for (const std::string& id : arguments.claims) claims.push_back(paper_claim(id));
  if (claims.empty()) {
    std::ranges::copy_if(paper_claims(), std::back_inserter(claims), [&](const Claim& claim) {
      return !has_inputs || (claim.about_all_texts && claim.expected == Verdict::holds);
    });
  }
  return claims;
}

std::vector<Report> verify_inputs(const std::vector<Claim>& claims,
                                  const std::vector<Input>& inputs, const Context& context,
                                  unsigned jobs) {
  std::vector<Text> texts;
  for (const Input& input : inputs) texts.push_back(input.read());
  std::vector<Report> reports(claims.size());
  detail::run_in_order(claims.size(), jobs, [&](std::size_t i) {
    Context own = context;
    if (context.progress) {
      own.progress = [&](std::string_view task, std::uint64_t done, std::uint64_t total) {
        context.progress(
            fmt::format("claim {} of {}, {}, {}", i + 1, claims.size(), claims[i].id, task), done,
            total);
      };
      own.progress("texts", 0, texts.size());
    }
    reports[i] = verify_on(claims[i], texts, own);
    if (auto& found = reports[i].counterexample) {
      const Input& input = inputs[reports[i].cases - 1];
      reports[i].scope = input.is_file ? input.label() : "the given text";
      reports[i].scope += detail::counting_note(claims[i], context);
      // A text that is too long for a command line is replayed from where it came.
      if (found->replay.find("--text") == std::string::npos) found->replay += " " + input.flags();
      if (found->symbols == texts[reports[i].cases - 1]) found->kind = input.kind;
      for (Exhibit& exhibit : found->exhibits) exhibit.run.kind = found->kind;
    }
    return true;
  });
  return reports;
}

std::string first_figure(const std::vector<Report>& reports) {
  for (const Report& report : reports) {
    const auto& found = report.counterexample;
    if (found && !found->exhibits.empty() && found->symbols.size() <= detail::longest_drawn)
      return detail::figure_svg(found->exhibits);
  }
  detail::fail("--svg has no counterexample to draw");
}

}  // namespace

int verify_command(const Arguments& arguments) {
  const std::vector<Input> inputs = all_inputs(arguments);
  const std::vector<Claim> claims = chosen_claims(arguments, !inputs.empty());
  Context context{.options = arguments.options(),
                  .state_budget = arguments.max_states,
                  .phases = arguments.phases,
                  .progress = progress_line()};
  context.options.jobs = 1;
  if (!arguments.algorithms.empty()) context.algorithms = {arguments.paper_options().algorithm};
  std::optional<detail::OutputFile> page;  // Opened first, so that a bad name costs no work.
  if (!arguments.html.empty()) page.emplace(arguments.html);

  std::vector<Report> reports;
  if (inputs.empty()) {
    const VerifyPlan usual;
    const VerifyPlan plan{arguments.exhaustive.value_or(usual.exhaustive),
                          arguments.cases.value_or(usual.cases), arguments.seed, arguments.jobs};
    for (const Claim& claim : claims) reports.push_back(verify(claim, plan, context));
  } else {
    reports = verify_inputs(claims, inputs, context, arguments.jobs);
  }

  if (arguments.json) {
    print_json({{"seed", arguments.seed}, {"claims", detail::to_json(reports)}});
  } else {
    print(detail::describe(reports, !arguments.claims.empty()));
  }
  if (page) {
    page->write(detail::html_page(reports, arguments.seed,
                                  maximize(objective("gsdrp"), {.jobs = arguments.jobs})));
    page->commit();
  }
  if (!arguments.svg.empty()) detail::write_file(arguments.svg, first_figure(reports));

  // A given text need not meet the premise of a claim that nobody asked for by name.
  const bool may_be_vacuous = !inputs.empty() && arguments.claims.empty();
  const auto is_fine = [&](const Report& report) {
    return report.as_expected() || (may_be_vacuous && report.verdict == Verdict::vacuous);
  };
  return std::ranges::all_of(reports, is_fine) ? as_expected : finding;
}

}  // namespace mrrepair::cli
