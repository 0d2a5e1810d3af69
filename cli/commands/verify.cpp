#include <algorithm>

#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/parallel.hpp"
#include "outputs.hpp"
#include "print_json.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct Flags {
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

/// On given texts, the default is the claims that should hold on every text.
std::vector<Claim> chosen_claims(const Flags& flags, bool has_inputs) {
  std::vector<Claim> claims;
  for (const std::string& id : flags.claims) claims.push_back(paper_claim(id));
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
  refuse("--svg has no counterexample to draw");
}

int run(const Flags& flags) {
  const std::vector<Input> inputs = flags.input.all();
  const Outputs outputs({flags.html, flags.svg}, flags.input.files, flags.json);
  const std::vector<Claim> claims = chosen_claims(flags, !inputs.empty());
  Context context{.options = flags.run.options(),
                  .state_budget = flags.max_states,
                  .phases = flags.phases,
                  .progress = progress_line()};
  context.options.jobs = 1;
  if (!flags.run.algorithms.empty()) context.algorithms = {flags.run.paper_options().algorithm};
  std::optional<detail::OutputFile> page;  // Opened first, so that a bad name costs no work.
  if (!flags.html.empty()) page.emplace(flags.html);

  std::vector<Report> reports;
  if (inputs.empty()) {
    const VerifyPlan usual;
    const VerifyPlan plan{flags.exhaustive.value_or(usual.exhaustive),
                          flags.cases.value_or(usual.cases), flags.run.seed, flags.run.jobs};
    for (const Claim& claim : claims) reports.push_back(verify(claim, plan, context));
  } else {
    reports = verify_inputs(claims, inputs, context, flags.run.jobs);
  }

  if (flags.json) {
    outputs.summary(json_text({{"seed", flags.run.seed}, {"claims", detail::to_json(reports)}}));
  } else {
    outputs.summary(detail::describe(reports, !flags.claims.empty()));
  }
  if (page) {
    page->write(detail::html_page(reports, flags.run.seed,
                                  maximize(objective("gsdrp"), {.jobs = flags.run.jobs})));
    page->commit();
  }
  if (!flags.svg.empty()) detail::write_file(flags.svg, first_figure(reports));

  // A given text need not meet the premise of a claim that nobody asked for by name.
  const bool may_be_vacuous = !inputs.empty() && flags.claims.empty();
  const auto is_fine = [&](const Report& report) {
    return report.as_expected() || (may_be_vacuous && report.verdict == Verdict::vacuous);
  };
  return std::ranges::all_of(reports, is_fine) ? as_expected : finding;
}

}  // namespace

Command verify_command() {
  Command command{"verify", "Check the paper's claims, on generated texts or on yours",
                  "--claim theorem-5-literal"};
  Flags& flags = command.runs(run);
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
  flags.run.declare(command);
  declare_max_states(command, flags.max_states);
  return command;
}

}  // namespace mrrepair::cli
