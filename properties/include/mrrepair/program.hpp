// An outside program as a compressor.
#pragma once

#include "mrrepair/search.hpp"
#include "mrrepair/validate.hpp"

namespace mrrepair {

/// It is started once for each text, with default signals, three open descriptors and a temporary
/// folder of its own. No process or file of it outlives that run.
struct Program {
  /// Run without a shell. "{input}" and "{output}" in a word stand for files. Without the first,
  /// the text is on standard input. Without the second, the grammar is on standard output, or in a
  /// file beside the input.
  std::vector<std::string> command;
  std::optional<GrammarFormat> format;  ///< Guessed if not given.
  /// For each text. Time in which it waits for a busy processor does not count. It may be infinite.
  double seconds = 5;
  /// For all that it writes on one text. 0 means 1 MiB and 64 bytes for each symbol.
  std::uint64_t max_output = 0;
  /// When this turns true, the program is killed.
  const std::atomic<bool>* stop = nullptr;
  /// How a text is written for it.
  SymbolKind symbols = SymbolKind::bytes;
};

/// What a program's compressor throws once `stop` is true.
struct Interrupted : std::exception {
  [[nodiscard]] const char* what() const noexcept override { return "interrupted"; }
};

/// The result is safe to call from several threads. It throws Error, naming the text and the
/// cause, if the program fails, passes a limit, or gives anything but a grammar of the text.
Compressor compressor(const Program& program);

/// The size of its grammar, for a search. The id is its command.
Objective size_of(const Program& program);

/// The command as a shell would take it.
std::string command_line(const Program& program);

/// A crash or a hang of the program is a finding, and being slow is none. The plan's `stop` flag,
/// or else the program's, ends it with the findings so far. Throws Error if the program cannot be
/// started, or if its `symbols` are not bytes or integers.
Validation validate(const Program& program, const ValidationPlan& plan = {});

/// Saves each failing text in the folder, and sets its replay command. Throws Error if it cannot.
void save_findings(Validation& validation, const std::string& folder, const Program& program);

}  // namespace mrrepair
