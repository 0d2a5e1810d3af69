// The commands whose result is a file: expand, decompress, compress and generate.
#include <unistd.h>

#include <nlohmann/json.hpp>

#include "inputs.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/peer_formats.hpp"
#include "mrrepair/detail/wording.hpp"
#include "mrrepair/generators.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {
namespace {

bool goes_to_standard_output(const Arguments& arguments) {
  return arguments.output.empty() || arguments.output == "-";
}

/// With --json, a summary is printed, and it holds the symbols if there is no file for them.
int write_text(const Grammar& grammar, const Arguments& arguments) {
  const bool in_summary = arguments.json && goes_to_standard_output(arguments);
  if (!in_summary)
    detail::write_file(arguments.output.empty() ? "-" : arguments.output,
                       expand_to_string(grammar));
  if (arguments.json) {
    Json summary{{"length", derived_length(grammar)}, {"kind", detail::name(grammar.kind)}};
    if (in_summary) summary["symbols"] = expand(grammar);
    print_json(summary);
  }
  return as_expected;
}

/// With --json, which needs standard output for itself, the summary is printed.
int write_bytes(std::string_view bytes, const Json& summary, const Arguments& arguments) {
  if (arguments.json && goes_to_standard_output(arguments))
    detail::fail("--json needs -o FILE for the output itself");
  detail::write_file(arguments.output.empty() ? "-" : arguments.output, bytes);
  if (arguments.json) print_json(summary);
  return as_expected;
}

}  // namespace

int expand_command(const Arguments& arguments) {
  const std::string path = only_file(arguments, "grammar file");
  if (path != "-") {
    for (const std::string& file : detail::grammar_files(path, GrammarFormat::navarro))
      detail::refuse_overwriting(file, arguments.output);
  }
  return write_text(read_grammar(path, arguments.format), arguments);
}

int decompress_command(const Arguments& arguments) {
  const std::string path = only_file(arguments, "compressed file");
  const std::string packed = detail::read_file(path);
  return write_text(detail::naming_file(path, [&] { return unpack(packed); }), arguments);
}

int compress_command(const Arguments& arguments) {
  const Input input = only_input(arguments);
  if (goes_to_standard_output(arguments) && isatty(STDOUT_FILENO) != 0)
    detail::fail("compressed data is not for a terminal; give -o FILE");
  const Grammar grammar = build_grammar_of(input, arguments);
  const std::string packed = pack(grammar);
  const std::size_t length = derived_length(grammar);
  write_bytes(packed, {{"length", length}, {"bytes", packed.size()}}, arguments);
  if (!arguments.json && !goes_to_standard_output(arguments)) {
    print(fmt::format("{} in {}\n", detail::counted(length, "symbol"),
                      detail::counted(packed.size(), "byte")));
  }
  if (input.kind != SymbolKind::bytes) {
    tell(fmt::format("only {}; --symbols bytes keeps the file exactly",
                     input.kind == SymbolKind::fasta
                         ? "the sequences are kept, in upper case"
                         : "the symbols are kept, and not how the file spells them"));
  }
  return as_expected;
}

int generate_command(const Arguments& arguments) {
  if (arguments.family.empty()) detail::fail("give a family; see mrrepair generate --help");
  const std::string text =
      generators::family(arguments.family).text(arguments.length, arguments.seed);
  return write_bytes(text, {{"length", text.size()}}, arguments);
}

}  // namespace mrrepair::cli
