// The texts that a command line names.
#pragma once

#include "arguments.hpp"

namespace mrrepair::cli {

/// A file, standard input, or the value of --text.
struct Input {
  std::string word;
  bool is_file = true;
  SymbolKind kind = SymbolKind::bytes;

  [[nodiscard]] Text read() const;
  /// For a table: no control characters.
  [[nodiscard]] std::string label() const;
  /// The words that name it in another command.
  [[nodiscard]] std::string flags() const;
};

/// Throws Error if an output of the command is one of them, or another of its outputs.
std::vector<Input> all_inputs(const Arguments& arguments);

/// Throws Error unless there is exactly one.
Input only_input(const Arguments& arguments);

/// The one file of a command that takes no text.
std::string only_file(const Arguments& arguments, std::string_view what);

/// The grammar of the input, by the algorithm and options of the command line.
Grammar build_grammar_of(const Input& input, const Arguments& arguments);

}  // namespace mrrepair::cli
