// An outside program as a compressor under test.
#pragma once

#include <atomic>

#include "mrrepair/io.hpp"
#include "mrrepair/validate.hpp"

namespace mrrepair::detail {

struct Program {
  /// Run without a shell. "{input}" and "{output}" in a word stand for files. Without the first,
  /// the text is on standard input. Without the second, the grammar is a file beside the input, or
  /// else on standard output.
  std::vector<std::string> command;
  std::optional<GrammarFormat> format;
  double seconds = 5;  ///< For each text.
  /// For all that it writes on one text. 0 means 1 MiB and 64 bytes for each symbol.
  std::uint64_t max_output = 0;
  /// When this turns true, the validation throws Interrupted.
  const std::atomic<bool>* stop = nullptr;
};

struct Interrupted : std::exception {};

/// No process or temporary file outlives the call. It adopts orphaned descendants to that end, and
/// kills every child that the calling process gained meanwhile.
Validation validate_program(const Program& program, ValidationPlan plan);

/// Saves each counterexample in the folder, and makes its replay `before --input FILE after`.
void save_findings(Validation& validation, const std::string& folder, const std::string& before,
                   const std::string& after);

}  // namespace mrrepair::detail
