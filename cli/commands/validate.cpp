#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/peer_formats.hpp"
#include "mrrepair/detail/program.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/variants.hpp"
#include "shared_flags.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

struct Flags {
  InputFlags input;
  RunFlags run;
  detail::Program program;
  std::optional<Algorithm> as;
  std::optional<GrammarFormat> format;
  std::optional<std::size_t> cases;
  std::optional<std::size_t> exhaustive;
  std::optional<std::size_t> two_symbols;
  std::size_t longest = ValidationPlan().longest;
  std::string findings = "mrrepair-findings";
  bool json = false;
};

ValidationPlan plan_of(const Flags& flags) {
  ValidationPlan plan{.as = flags.as,
                      .counting = flags.run.options().counting,
                      .seed = flags.run.seed,
                      .jobs = flags.run.jobs,
                      .progress = progress_line()};
  plan.two_symbols =
      flags.two_symbols.value_or(flags.exhaustive ? *flags.exhaustive + 5 : plan.two_symbols);
  plan.exhaustive = flags.exhaustive.value_or(plan.exhaustive);
  plan.longest = flags.longest;
  plan.cases = flags.cases.value_or(plan.cases);
  for (const Input& input : flags.input.all()) plan.inputs.push_back(input.read());
  // One of the paper's algorithms is held to its own definition.
  if (!plan.as && !flags.run.algorithms.empty())
    plan.as = detail::named<Algorithm>(flags.run.algorithm());
  return plan;
}

/// Saves the failing inputs, and gives each the command line that tries it alone.
void add_replays(Validation& validation, const Flags& flags) {
  const detail::Program& program = flags.program;
  std::string before = "mrrepair validate" + detail::option_flags(flags.run.options());
  if (flags.as) before += fmt::format(" --as {}", detail::name(*flags.as));
  if (flags.format) before += fmt::format(" --format {}", detail::name(*flags.format));
  if (program.seconds != detail::Program().seconds)
    before += fmt::format(" --timeout {}", program.seconds);
  if (program.max_output != 0) before += fmt::format(" --max-output {}", program.max_output);
  std::string after = program.command.empty() ? " --algorithm " + flags.run.algorithm() : " --";
  if (program.command.empty() && flags.run.ties == std::vector{Ties::oldest})
    after += " --ties oldest";
  for (const std::string& word : program.command) after += " " + detail::shell_word(word);
  try {
    detail::save_findings(validation, flags.findings, before, after);
  } catch (const Error& error) {
    tell(fmt::format("{}; choose another folder with --findings",
                     error.what()));  // The report still stands.
  }
}

int run(const Flags& flags) {
  if (flags.program.command.empty() == flags.run.algorithms.empty()) {
    refuse("validate needs either -- COMMAND... or --algorithm VARIANT");
  }
  if (flags.run.algorithms.empty() &&
      flags.input.symbols.value_or(SymbolKind::bytes) != SymbolKind::bytes) {
    refuse("an outside program gets texts of bytes only; leave out --symbols");
  }
  const ValidationPlan plan = plan_of(flags);
  Validation validation;
  if (flags.run.algorithms.empty()) {
    detail::Program program = flags.program;
    program.format = flags.format;
    program.stop = catch_interrupts();
    try {
      validation = detail::validate_program(program, plan);
    } catch (const detail::Interrupted&) {
      refuse("interrupted");
    }
  } else {
    validation = validate(compressor(flags.run.algorithm(), flags.run.options()), plan);
  }
  add_replays(validation, flags);
  print(flags.json ? to_json(validation) : describe(validation));
  return validation.passed() ? as_expected : finding;
}

}  // namespace

Command validate_command() {
  Command command{"validate", "Test a compressor: an outside program, or a variant",
                  "--as mr-repair -- ./my-compressor {input} {output}"};
  Flags& flags = command.runs(run);
  command.after_dashes = &flags.program.command;
  command.words("COMMAND", "[-- COMMAND...]", flags.program.command,
                "After --: the program, run without a shell");
  flags.run.declare_algorithm(command, "A variant to test instead of a program");
  command.choice<Algorithm>("--as", flags.as, "Require legal runs of this algorithm")
      .choice<GrammarFormat>("--format", flags.format, "The program's format (default: guessed)")
      .number("--cases", flags.cases, "Random texts (default 1000)")
      .number("--exhaustive", flags.exhaustive, "Try every text up to this length (default 7)")
      .number("--two-symbols", flags.two_symbols,
              "And every text over two symbols up to this one (default 5 more)")
      .number("--longest", flags.longest, "Leave out longer hard inputs, for a slow program")
      .number<double>("--timeout", flags.program.seconds, "Time limit for each text (default 5)",
                      0.001)
      .number<std::uint64_t>("--max-output", flags.program.max_output,
                             "Bytes it may write for a text (default 1 MiB + 64 per symbol)", 1)
      .path("--findings", "DIR", flags.findings,
            "Where failing inputs are saved (default mrrepair-findings)")
      .list("--input", "FILE", flags.input.files, "Try only this file; repeatable")
      .list("--text", "STRING", flags.input.texts, "Try only this text");
  flags.input.declare_symbols(command);
  flags.run.declare(command);
  return command;
}

}  // namespace mrrepair::cli
