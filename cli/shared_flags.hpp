// Flags that several commands take, each declared once.
#pragma once

#include "command.hpp"
#include "mrrepair/compare.hpp"
#include "mrrepair/program.hpp"

namespace mrrepair::cli {

/// The texts that a command line names.
struct InputFlags {
  std::vector<std::string> files;
  std::vector<std::string> texts;
  std::optional<SymbolKind> symbols;

  /// The files, --text and --symbols. `usage` goes in the usage line.
  void declare(Command& command, const std::string& usage = "[INPUT]",
               const std::string& help = "A file, or - for standard input");
  void declare_symbols(Command& command);

  /// The files, and then the texts.
  [[nodiscard]] std::vector<Input> all() const;
  /// Throws Error unless there is exactly one.
  [[nodiscard]] Input only() const;
};

/// The one file of a command that takes no text. Throws Error unless there is exactly one.
std::string only_file(const std::vector<std::string>& files, std::string_view what);

/// The algorithm, and the choices that define its run.
struct RunFlags {
  std::vector<std::string> algorithms;
  std::optional<Counting> counting;
  Trim trim = Trim::first;
  Placement placement = Placement::left_to_right;
  std::vector<Ties> ties;
  std::uint64_t seed = 1;
  unsigned jobs = 0;  ///< 0 for all cores.
  std::optional<unsigned> rounds;

  /// All but --algorithm. --trim takes the first `trims` values: the engine knows only two.
  void declare(Command& command, std::size_t trims = 2);
  /// Without `help`, the help lists the algorithms and variants.
  void declare_algorithm(Command& command, const std::string& help = "");
  void declare_trim(Command& command, std::size_t trims = 2);
  /// For the commands that follow every run.
  void declare_placement(Command& command);
  /// For the commands that run a variant.
  void declare_rounds(Command& command);

  [[nodiscard]] std::string algorithm() const;
  [[nodiscard]] Options options() const;
  /// The options with `algorithm` set. Throws Error for a variant.
  [[nodiscard]] Options paper_options() const;
  /// It shows the progress of its rounds, if it has any.
  [[nodiscard]] Contender contender() const;
};

/// --format and --timeout. The words after "--" become the program's command.
void declare_program(Command& command, Program& program);

void declare_counting(Command& command, std::optional<Counting>& counting);
void declare_seed(Command& command, std::uint64_t& seed);
void declare_max_states(Command& command, std::size_t& budget);
void declare_written_symbols(Command& command, std::optional<SymbolKind>& kind);
void declare_output(Command& command, std::string& path,
                    const std::string& help = "Default: standard output");

}  // namespace mrrepair::cli
