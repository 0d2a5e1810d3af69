#include "shared_flags.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "mrrepair/variants.hpp"
#include "terminal.hpp"

namespace mrrepair::cli {

void InputFlags::declare(Command& command, const std::string& usage, const std::string& help) {
  command.words("INPUT", usage, files, help).list("--text", "STRING", texts, "The input itself");
  declare_symbols(command);
}

void InputFlags::declare_symbols(Command& command) {
  command.choice<SymbolKind>("--symbols", symbols, "How the input is read (default bytes)");
}

std::vector<Input> InputFlags::all() const {
  if (std::ranges::count(files, "-") > 1) refuse("standard input can be read only once");
  const SymbolKind kind = symbols.value_or(SymbolKind::bytes);
  // Whoever asks for bytes by name needs no note that a file is read as it is.
  const Note note = symbols == SymbolKind::bytes ? Note() : tell;
  std::vector<Input> inputs;
  for (const std::string& file : files) inputs.push_back({file, true, kind, note});
  for (const std::string& text : texts) inputs.push_back({text, false, kind});
  return inputs;
}

Input InputFlags::only() const {
  const std::vector<Input> inputs = all();
  if (inputs.size() != 1)
    refuse("give one input (a file, - or --text STRING), not {}", inputs.size());
  return inputs.front();
}

std::string only_file(const std::vector<std::string>& files, std::string_view what) {
  if (files.size() != 1) refuse("give one {} (- is standard input), not {}", what, files.size());
  return files.front();
}

void RunFlags::declare(Command& command, std::size_t trims) {
  declare_counting(command, counting);
  declare_trim(command, trims);
  command.choice<Ties>("--ties", ties,
                       "Which tied pair goes first (default oldest; for inlined, newest)");
  declare_seed(command, seed);
  command.number<unsigned>("--jobs", jobs, "Threads (default all cores)", 1, 4096);
}

void RunFlags::declare_algorithm(Command& command, const std::string& help) {
  command.list("--algorithm", "NAME", algorithms,
               help.empty() ? "One of " + names_of(variants()) + " (default mr-repair)" : help);
}

void RunFlags::declare_trim(Command& command, std::size_t trims) {
  command.choice<Trim>("--trim", trim, "The end that MR-RePair drops (default first)", trims);
}

void RunFlags::declare_placement(Command& command) {
  command.choice<Placement>(
      "--placement", placement,
      "Which overlapping occurrences a step may replace (default left-to-right)");
}

void RunFlags::declare_rounds(Command& command) {
  command.number<unsigned>("--rounds", rounds, "Rounds of reparsed (default: up to 20)", 0,
                           UINT32_MAX);
}

std::string RunFlags::algorithm() const {
  return algorithms.empty() ? "mr-repair" : algorithms.back();
}

Options RunFlags::options() const {
  if (rounds && std::ranges::none_of(algorithms, &Variant::has_rounds, variant))
    refuse("--rounds is for --algorithm reparsed");
  return {.counting = counting.value_or(Counting::overlapping),
          .trim = trim,
          .ties = ties.empty() ? variant(algorithm()).ties : ties.back(),
          .seed = seed,
          .jobs = jobs,
          .placement = placement,
          .rounds = rounds};
}

Contender RunFlags::contender() const {
  Contender chosen{algorithm(), options()};
  chosen.options.progress = progress_line();
  return chosen;
}

Options RunFlags::paper_options() const {
  const auto of_the_paper = named<Algorithm>(algorithm());
  if (!of_the_paper)
    refuse("--algorithm takes {} here, not '{}'", fmt::join(names<Algorithm>, ", "), algorithm());
  Options result = options();
  result.algorithm = *of_the_paper;
  return result;
}

void declare_program(Command& command, Program& program) {
  command.after_dashes = &program.command;
  command
      .choice<GrammarFormat>("--format", program.format, "The program's format (default: guessed)")
      .number<double>(
          "--timeout", program.seconds,
          fmt::format("The program's time limit for each text (default {})", program.seconds),
          0.001);
}

void declare_counting(Command& command, std::optional<Counting>& counting) {
  command.choice<Counting>("--counting", counting,
                           "How a pair xx is counted (default overlapping)");
}

void declare_seed(Command& command, std::uint64_t& seed) {
  command.number<std::uint64_t>("--seed", seed, "For all that is random (default 1)", 0,
                                UINT64_MAX);
}

void declare_max_states(Command& command, std::size_t& budget) {
  command.number<std::size_t>(
      "--max-states", budget,
      fmt::format("Budget for following every run on a text (default {})", budget), 1);
}

void declare_written_symbols(Command& command, std::optional<SymbolKind>& kind) {
  command.choice<SymbolKind>("--symbols", kind,
                             "How the text is written (default: as it was made)");
}

void declare_output(Command& command, std::string& path, const std::string& help) {
  command.path("-o,--output", "FILE", path, help);
}

}  // namespace mrrepair::cli
