#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct ExpandFlags {
  std::vector<std::string> files;
  std::string output;
  std::optional<GrammarFormat> format;
  std::optional<SymbolKind> symbols;
  bool json = false;
};

int run_expand(const ExpandFlags& flags) {
  const std::string path = only_file(flags.files, "grammar file");
  // The format is not known yet, so all files that the grammar may lie in are kept safe.
  std::vector<std::string> sources;
  if (path != "-") sources = grammar_files(path, GrammarFormat::navarro);
  sources.push_back(path);
  write_derived_text(
      [&] {
        return GrammarInput{path, flags.format, flags.symbols, tell}.read();
      },
      flags.symbols, flags.output, sources, flags.json);
  return as_expected;
}

}  // namespace

Command expand_command() {
  Command command{"expand", "Write the text that a grammar derives", "book.json -o book.txt"};
  ExpandFlags& flags = command.runs(run_expand);
  command.words("GRAMMAR", "GRAMMAR", flags.files, "A file, or - for standard input");
  declare_output(command, flags.output);
  command.choice<GrammarFormat>("--format", flags.format,
                                "The grammar's format (default: guessed)");
  declare_written_symbols(command, flags.symbols);
  return command;
}

}  // namespace mrrepair::cli
