#include <unistd.h>

#include "heap.hpp"
#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct CompressFlags {
  InputFlags input;
  RunFlags run;
  std::string output = "-";
  bool json = false;
};

int run_compress(const CompressFlags& flags) {
  const Input input = flags.input.only();
  const Outputs outputs({flags.output}, flags.input.files, flags.json);
  if (is_standard_output(flags.output) && isatty(STDOUT_FILENO) != 0)
    refuse("compressed data is not for a terminal; give -o FILE");
  use_huge_page_heap();
  const Grammar grammar = grammar_of(input, flags.run.contender());
  const std::string packed = pack(grammar);
  write_file(flags.output, packed);
  const std::size_t length = derived_length(grammar);
  outputs.summary(
      flags.json
          ? fmt::format("{{\"length\":{},\"bytes\":{}}}\n", length, packed.size())
          : fmt::format("{} in {}\n", counted(length, "symbol"), counted(packed.size(), "byte")));
  if (input.kind != SymbolKind::bytes && input.kind != SymbolKind::int32) {
    tell(fmt::format("only {}; --symbols bytes keeps the file exactly",
                     input.kind == SymbolKind::fasta
                         ? "the sequences are kept, in upper case"
                         : "the symbols are kept, and not how the file spells them"));
  }
  return as_expected;
}

}  // namespace

Command compress_command() {
  Command command{"compress", "Write a compact, checksummed file", "book.txt -o book.mrrp"};
  CompressFlags& flags = command.runs(run_compress);
  flags.input.declare(command);
  declare_output(command, flags.output);
  flags.run.declare_algorithm(command);
  flags.run.declare(command);
  flags.run.declare_rounds(command);
  return command;
}

}  // namespace mrrepair::cli
