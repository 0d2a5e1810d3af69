#include "mrrepair/report.hpp"
#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct VerifyFlags {
  InputFlags input;
  RunFlags run;
  std::vector<std::string> claims;
  std::optional<std::size_t> cases;
  std::optional<std::size_t> exhaustive;
  std::size_t phases = Context().phases;
  std::size_t max_states = oracle::default_state_budget;
  std::string html;
  std::string svg;
  bool json = false;
};

int run_verify(const VerifyFlags& flags) {
  const std::vector<Input> inputs = flags.input.all();
  const Outputs outputs({flags.html, flags.svg}, flags.input.files, flags.json);
  std::vector<Claim> claims;
  for (const std::string& id : flags.claims) claims.push_back(paper_claim(id));
  Context context{.options = flags.run.options(),
                  .state_budget = flags.max_states,
                  .phases = flags.phases,
                  .progress = progress_line()};
  context.options.jobs = 1;
  if (!flags.run.algorithms.empty()) context.algorithms = {flags.run.paper_options().algorithm};
  VerifyPlan plan{.seed = flags.run.seed, .jobs = flags.run.jobs};
  plan.exhaustive = flags.exhaustive.value_or(plan.exhaustive);
  plan.cases = flags.cases.value_or(plan.cases);
  std::optional<OutputFile> page;  // Opened first, so that a bad name costs no work.
  if (!flags.html.empty()) page.emplace(flags.html);

  const Verification result = inputs.empty() ? verify_all(claims, plan, context)
                                             : verify_inputs(claims, inputs, plan, context);
  outputs.report(result);
  if (page) {
    page->write(html_page(result, plan.jobs));
    page->commit();
  }
  if (!flags.svg.empty()) write_file(flags.svg, figure_svg(result));
  if (result.has_error()) return bad_input;
  return result.passed() ? as_expected : finding;
}

}  // namespace

Command verify_command() {
  Command command{"verify", "Check the paper's claims, on generated texts or on yours",
                  "--claim theorem-5-literal"};
  VerifyFlags& flags = command.runs(run_verify);
  flags.input.declare(command, "[INPUT...]", "Files to check instead of generated texts");
  command
      .list("--claim", "ID", flags.claims,
            "Check only this claim, and explain it in full; repeatable")
      .number("--cases", flags.cases, "Random texts for each claim (default 10000)")
      .number("--exhaustive", flags.exhaustive, "Check every text up to this length (default 10)")
      .value("--phases", "N|all",
             "Phases of a long input at which the oracle is rebuilt (default 12)",
             [&flags](const std::string& word) {
               flags.phases = word == "all"
                                  ? SIZE_MAX
                                  : parse_number<std::size_t>("--phases", word, 1, max_text_length);
             })
      .path("--html", "FILE", flags.html, "Write the verdicts as one page, with pictures")
      .path("--svg", "FILE", flags.svg, "Draw the runs of the first counterexample")
      .excludes("INPUT", {"--cases", "--exhaustive"})
      .excludes("--text", {"--cases", "--exhaustive"});
  flags.run.declare_algorithm(command, "Compare only this algorithm with the oracle");
  flags.run.declare(command, names<Trim>.size());
  flags.run.declare_placement(command);
  declare_max_states(command, flags.max_states);
  return command;
}

}  // namespace mrrepair::cli
