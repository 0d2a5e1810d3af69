#include <csignal>

#include "mrrepair/program.hpp"
#include "mrrepair/variants.hpp"
#include "shared_flags.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

struct ValidateFlags {
  InputFlags input;
  RunFlags run;
  Program program;
  ValidationPlan plan;
  std::optional<std::size_t> two_symbols;
  std::string findings = "mrrepair-findings";
  bool json = false;
};

ValidationPlan plan_of(const ValidateFlags& flags) {
  ValidationPlan plan = flags.plan;
  plan.counting = flags.run.options().counting;
  plan.seed = flags.run.seed;
  plan.jobs = flags.run.jobs;
  plan.two_symbols = flags.two_symbols.value_or(plan.exhaustive + 5);
  for (const Input& input : flags.input.all()) {
    plan.inputs.push_back(input.read());
    if (input.is_file) plan.input_names.push_back(input.word);  // The files come first.
  }
  // One of the paper's algorithms is held to its own definition.
  if (!plan.as && !flags.run.algorithms.empty()) plan.as = named<Algorithm>(flags.run.algorithm());
  plan.progress = progress_line();
  plan.on_finding = [](const Report& found) { tell(describe_finding(found)); };
  plan.stop = catch_interrupts();
  return plan;
}

int run_validate(const ValidateFlags& flags) {
  const bool is_program = flags.run.algorithms.empty();
  if (flags.program.command.empty() == is_program)
    refuse("validate needs either -- COMMAND... or --algorithm VARIANT");
  Program program = flags.program;
  program.symbols = flags.input.symbols.value_or(SymbolKind::bytes);
  const std::string variant = flags.run.algorithm();
  // A reader of the findings that goes away must not end the run before it has cleaned up.
  const auto on_broken_pipe = std::signal(SIGPIPE, SIG_IGN);
  Validation validation = is_program
                              ? validate(program, plan_of(flags))
                              : validate(compressor(variant, flags.run.options()), plan_of(flags));
  try {
    is_program ? save_findings(validation, flags.findings, program)
               : save_findings(validation, flags.findings, variant, flags.run.options());
  } catch (const Error& error) {  // The report still stands.
    tell(fmt::format("{}; choose another folder with --findings", error.what()));
  }
  std::ignore = std::signal(SIGPIPE, on_broken_pipe);
  print(flags.json ? to_json(validation) : describe(validation));
  return validation.passed() ? as_expected : finding;
}

}  // namespace

Command validate_command() {
  Command command{"validate", "Test a compressor: an outside program, or a variant",
                  "--as mr-repair -- ./my-compressor {input} {output}"};
  ValidateFlags& flags = command.runs(run_validate);
  command.words("COMMAND", "[-- COMMAND...]", flags.program.command,
                "After --: the program, run without a shell");
  flags.run.declare_algorithm(command, "A variant to test instead of a program");
  command.choice<Algorithm>("--as", flags.plan.as, "Require legal runs of this algorithm")
      .number("--cases", flags.plan.cases, "Random texts (default 1000)")
      .number("--exhaustive", flags.plan.exhaustive, "Try every text up to this length (default 7)")
      .number("--two-symbols", flags.two_symbols,
              "And every text over two symbols up to this one (default 5 more)")
      .number("--longest", flags.plan.longest, "Leave out longer hard inputs")
      .list("--skip", "CHECK", flags.plan.skip, "Leave out this check, and say so; repeatable")
      .number<double>("--time", flags.plan.seconds,
                      "About how long it may work in all, summed over the jobs (default 100)",
                      0.001)
      .number<std::uint64_t>("--max-output", flags.program.max_output,
                             "Bytes it may write for a text (default 1 MiB + 64 per symbol)", 1)
      .path("--findings", "DIR", flags.findings,
            "Where failing inputs are saved (default mrrepair-findings)")
      .list("--input", "FILE", flags.input.files, "Try only this file; repeatable")
      .list("--text", "STRING", flags.input.texts, "Try only this text")
      .number<double>("--rerun", flags.plan.rerun_seconds,
                      "Run it again on each of those for this long, or until its grammar differs");
  declare_program(command, flags.program);
  flags.input.declare_symbols(command);
  flags.run.declare(command);
  flags.run.declare_rounds(command);
  return command;
}

}  // namespace mrrepair::cli
