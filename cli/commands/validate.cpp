#include "inputs.hpp"
#include "mrrepair/detail/cases.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/peer_formats.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/variants.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

ValidationPlan plan_of(const Arguments& arguments) {
  ValidationPlan plan{.as = arguments.as,
                      .counting = arguments.options().counting,
                      .seed = arguments.seed,
                      .jobs = arguments.jobs,
                      .progress = progress_line()};
  plan.two_symbols = arguments.two_symbols.value_or(arguments.exhaustive ? *arguments.exhaustive + 5
                                                                         : plan.two_symbols);
  plan.exhaustive = arguments.exhaustive.value_or(plan.exhaustive);
  plan.longest = arguments.longest;
  plan.cases = arguments.cases.value_or(plan.cases);
  for (const Input& input : all_inputs(arguments)) plan.inputs.push_back(input.read());
  // One of the paper's algorithms is held to its own definition.
  if (!plan.as && !arguments.algorithms.empty())
    plan.as = detail::named<Algorithm>(arguments.algorithm());
  return plan;
}

/// Saves the failing inputs, and gives each the command line that tries it alone.
void add_replays(Validation& validation, const Arguments& arguments) {
  const detail::Program& program = arguments.program;
  std::string before = "mrrepair validate" + detail::option_flags(arguments.options());
  if (arguments.as) before += fmt::format(" --as {}", detail::name(*arguments.as));
  if (arguments.format) before += fmt::format(" --format {}", detail::name(*arguments.format));
  if (program.seconds != detail::Program().seconds)
    before += fmt::format(" --timeout {}", program.seconds);
  if (program.max_output != 0) before += fmt::format(" --max-output {}", program.max_output);
  std::string after = program.command.empty() ? " --algorithm " + arguments.algorithm() : " --";
  if (program.command.empty() && arguments.ties == std::vector{Ties::oldest})
    after += " --ties oldest";
  for (const std::string& word : program.command) after += " " + detail::shell_word(word);
  try {
    detail::save_findings(validation, arguments.findings, before, after);
  } catch (const Error& error) {
    tell(fmt::format("{}; choose another folder with --findings",
                     error.what()));  // The report still stands.
  }
}

}  // namespace

int validate_command(const Arguments& arguments) {
  if (arguments.program.command.empty() == arguments.algorithms.empty()) {
    detail::fail("validate needs either -- COMMAND... or --algorithm VARIANT");
  }
  if (arguments.algorithms.empty() &&
      arguments.symbols.value_or(SymbolKind::bytes) != SymbolKind::bytes) {
    detail::fail("an outside program gets texts of bytes only; leave out --symbols");
  }
  const ValidationPlan plan = plan_of(arguments);
  Validation validation;
  if (arguments.algorithms.empty()) {
    detail::Program program = arguments.program;
    program.format = arguments.format;
    program.stop = catch_interrupts();
    validation = detail::validate_program(program, plan);
  } else {
    validation = validate(compressor(arguments.algorithm(), arguments.options()), plan);
  }
  add_replays(validation, arguments);
  print(arguments.json ? to_json(validation) : describe(validation));
  return validation.passed() ? as_expected : finding;
}

}  // namespace mrrepair::cli
