#include <unistd.h>

#include <algorithm>
#include <utility>

#include "mrrepair/report.hpp"
#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct CompareFlags {
  InputFlags input;
  RunFlags run;
  Program program{.seconds = 3600};
  bool csv = false;
  bool json = false;
};

/// Before there were commands, "--" only came before files, and it still may.
bool are_inputs(const std::vector<std::string>& words, bool has_other_input) {
  const auto exists = [](const std::string& word) {
    return word == "-" || access(word.c_str(), F_OK) == 0;
  };
  return !has_other_input ||
         (std::ranges::all_of(words, exists) && access(words[0].c_str(), X_OK) != 0);
}

Contender contender_of(Program program, SymbolKind kind) {
  program.symbols = kind == SymbolKind::fasta ? SymbolKind::bytes : kind;
  return {.algorithm = "program", .own = [program](const Text& text) mutable {
            program.stop = catch_interrupts();  // So that the program ends when we do.
            return compressor(program)(text);
          }};
}

int run_compare(const CompareFlags& given) {
  CompareFlags flags = given;
  std::vector<std::string>& command = flags.program.command;
  if (!command.empty() && are_inputs(command, !flags.input.all().empty()))
    std::ranges::copy(std::exchange(command, {}), std::back_inserter(flags.input.files));
  const std::vector<Input> inputs = flags.input.all();
  if (inputs.empty()) refuse("give at least one input (a file, - or --text STRING)");
  if (flags.json && flags.csv) refuse("give --json or --csv, not both");
  const Outputs outputs({}, flags.input.files, flags.json);
  std::vector<Contender> all =
      contenders(flags.run.algorithms, flags.run.ties, flags.run.contender().options);
  if (!command.empty()) all.push_back(contender_of(flags.program, inputs[0].kind));
  const std::vector<Measurement> rows = compare(inputs, all, progress_line());
  flags.csv ? outputs.summary(to_csv(rows)) : outputs.report(rows);
  return as_expected;
}

}  // namespace

Command compare_command() {
  Command command{"compare", "Tabulate sizes and times, as the paper's Table 2 does",
                  "book.txt --algorithm repair --algorithm mr-repair"};
  CompareFlags& flags = command.runs(run_compare);
  flags.input.declare(command, "[INPUT...] [-- COMMAND...]",
                      "Files, or - for standard input. A command after -- adds a row");
  command.flag("--csv", flags.csv, "Print the table as CSV");
  flags.run.declare_algorithm(command, "Run only this one; repeatable, as --ties is");
  flags.run.declare(command);
  flags.run.declare_rounds(command);
  declare_program(command, flags.program);
  return command;
}

}  // namespace mrrepair::cli
