#include "mrrepair/report.hpp"
#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct Flags {
  InputFlags input;
  RepeatFilter filter;
  bool json = false;
};

int run(const Flags& flags) {
  Outputs({}, flags.input.files, flags.json).report(list_repeats(flags.input.only(), flags.filter));
  return as_expected;
}

}  // namespace

Command repeats_command() {
  Command command{"repeats", "List the maximal repeats, most frequent first", "book.txt --top 10"};
  Flags& flags = command.runs(run);
  flags.input.declare(command);
  command.flag("--most-frequent", flags.filter.most_frequent, "Only those of the top frequency")
      .number("--top", flags.filter.top, "Only the first N");
  return command;
}

}  // namespace mrrepair::cli
