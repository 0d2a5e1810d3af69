#include "mrrepair/generators.hpp"
#include "outputs.hpp"
#include "shared_flags.hpp"

namespace mrrepair::cli {
namespace {

struct GenerateFlags {
  std::string family;
  std::size_t length = 1'000'000;
  std::string output = "-";
  std::uint64_t seed = 1;
  SymbolKind symbols = SymbolKind::bytes;
  bool json = false;
};

int run_generate(const GenerateFlags& flags) try {
  if (flags.family.empty()) refuse("give a family; see mrrepair generate --help");
  const auto& family = generators::family(flags.family);
  const Outputs outputs({flags.output}, {}, flags.json);
  const std::string text = family.text(flags.length, flags.seed);
  if (flags.symbols == SymbolKind::bytes) {
    write_file(flags.output, text);
  } else {
    write_text({.start = to_text(text), .kind = flags.symbols}, flags.output);
  }
  if (flags.json) outputs.summary(fmt::format("{{\"length\":{}}}\n", text.size()));
  return as_expected;
} catch (const std::bad_alloc&) {
  refuse("out of memory for a text of {}; lower --length", counted(flags.length, "symbol"));
}

}  // namespace

Command generate_command() {
  Command command{"generate", "Write a text of a named family",
                  "rand77 --length 2097152 -o rand77.txt"};
  GenerateFlags& flags = command.runs(run_generate);
  command.path("FAMILY", "FAMILY", flags.family, "One of " + names_of(generators::families()))
      .number<std::size_t>("--length", flags.length, "Symbols (default 1000000)", 0,
                           max_text_length);
  declare_output(command, flags.output);
  command.choice<SymbolKind>("--symbols", flags.symbols, "How the text is written (default bytes)");
  declare_seed(command, flags.seed);
  return command;
}

}  // namespace mrrepair::cli
