#include "mrrepair/report.hpp"
#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct Flags {
  InputFlags input;
  RunFlags run;
  bool csv = false;
  bool json = false;
};

int run(const Flags& flags) {
  const std::vector<Input> inputs = flags.input.all();
  if (inputs.empty()) refuse("give at least one input (a file, - or --text STRING)");
  if (flags.json && flags.csv) refuse("give --json or --csv, not both");
  const Outputs outputs({}, flags.input.files, flags.json);
  const std::vector<Measurement> rows =
      compare(inputs, contenders(flags.run.algorithms, flags.run.ties, flags.run.options()),
              progress_line());
  flags.csv ? outputs.summary(to_csv(rows)) : outputs.report(rows);
  return as_expected;
}

}  // namespace

Command compare_command() {
  Command command{"compare", "Tabulate sizes and times, as the paper's Table 2 does",
                  "book.txt --algorithm repair --algorithm mr-repair"};
  Flags& flags = command.runs(run);
  flags.input.declare(command, "[INPUT...]", "Files, or - for standard input");
  command.flag("--csv", flags.csv, "Print the table as CSV");
  flags.run.declare_algorithm(command, "Run only this one; repeatable, as --ties is");
  flags.run.declare(command);
  return command;
}

}  // namespace mrrepair::cli
