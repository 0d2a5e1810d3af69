#include "mrrepair/report.hpp"
#include "shared_flags.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

struct RepeatsFlags {
  InputFlags input;
  RepeatFilter filter;
  bool json = false;
};

int run_repeats(const RepeatsFlags& flags) {
  const RepeatList list = list_repeats(flags.input.only(), flags.filter);
  if (flags.json) {
    to_json(list, print);
    print("\n");
  } else {
    describe(list, print);
  }
  return as_expected;
}

}  // namespace

Command repeats_command() {
  Command command{"repeats", "List the maximal repeats, most frequent first", "book.txt --top 10"};
  RepeatsFlags& flags = command.runs(run_repeats);
  flags.input.declare(command);
  command.number("--min-length", flags.filter.min_length, "Only those of N symbols or more")
      .flag("--most-frequent", flags.filter.most_frequent, "Only those of the top frequency")
      .flag("--longest", flags.filter.longest, "Only the longest; with --top, the N longest")
      .number("--top", flags.filter.top, "Only the first N");
  return command;
}

}  // namespace mrrepair::cli
