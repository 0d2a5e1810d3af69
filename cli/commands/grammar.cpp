#include "heap.hpp"
#include "mrrepair/report.hpp"
#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct GrammarFlags {
  InputFlags input;
  RunFlags run;
  std::string output;
  std::optional<GrammarFormat> format;
  std::string dot;
  bool trace = false;
  bool json = false;
};

int run_grammar(const GrammarFlags& flags) {
  const Input input = flags.input.only();
  const GrammarFormat format = flags.format.value_or(format_by_name(flags.output));
  std::vector<std::string> results;
  if (!flags.output.empty()) results = grammar_files(flags.output, format);
  results.push_back(flags.dot);
  const Outputs outputs(results, flags.input.files, flags.json);

  use_huge_page_heap();
  const Grammar grammar = grammar_of(input, flags.run.contender());
  const GrammarSummary summary = summarize(grammar, flags.run.contender(), flags.trace);
  if (!flags.output.empty()) write_grammar(flags.output, grammar, format);
  if (!flags.dot.empty()) write_file(flags.dot, grammar_dot(grammar));
  outputs.report(summary);
  return as_expected;
}

}  // namespace

Command grammar_command() {
  Command command{"grammar", "Build a grammar, and print its sizes", "--text abracadabra --trace"};
  GrammarFlags& flags = command.runs(run_grammar);
  flags.input.declare(command);
  declare_output(command, flags.output, "Save the grammar");
  command
      .choice<GrammarFormat>("--format", flags.format,
                             "The format to save in (default: by the name, else json)")
      .flag("--trace", flags.trace, "Show a short text step by step")
      .path("--dot", "FILE", flags.dot, "Draw the grammar, for Graphviz");
  flags.run.declare_algorithm(command);
  flags.run.declare(command);
  flags.run.declare_rounds(command);
  return command;
}

}  // namespace mrrepair::cli
