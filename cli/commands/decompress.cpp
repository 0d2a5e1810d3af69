#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct DecompressFlags {
  std::vector<std::string> files;
  std::string output;
  std::optional<SymbolKind> symbols;
  bool json = false;
};

int run_decompress(const DecompressFlags& flags) {
  const std::string path = only_file(flags.files, "compressed file");
  write_derived_text([&] { return read_packed(path); }, flags.symbols, flags.output, flags.files,
                     flags.json);
  return as_expected;
}

}  // namespace

Command decompress_command() {
  Command command{"decompress", "Give back the text that compress was given",
                  "book.mrrp -o book.txt"};
  DecompressFlags& flags = command.runs(run_decompress);
  command.words("FILE", "FILE", flags.files, "A file, or - for standard input");
  declare_output(command, flags.output);
  declare_written_symbols(command, flags.symbols);
  return command;
}

}  // namespace mrrepair::cli
