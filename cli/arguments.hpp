// The command line, parsed.
#pragma once

#include "mrrepair/detail/program.hpp"
#include "mrrepair/search.hpp"

namespace mrrepair::cli {

enum ExitStatus { as_expected = 0, finding = 1, bad_input = 2 };

struct Arguments {
  int (*command)(const Arguments&) = nullptr;
  bool json = false;

  // Input and output.
  std::vector<std::string> files;
  std::vector<std::string> texts;  ///< From --text.
  std::optional<SymbolKind> symbols;
  std::string output;
  std::optional<GrammarFormat> format;
  std::string dot;
  std::string overlap_dot;
  std::string html;
  std::string svg;
  bool csv = false;
  bool trace = false;

  // What runs.
  std::vector<std::string> algorithms;
  std::optional<Counting> counting;
  Trim trim = Trim::first;
  std::vector<Ties> ties;
  std::uint64_t seed = 1;
  unsigned jobs = 0;

  // verify, validate, search, orders and repeats.
  std::vector<std::string> claims;
  std::optional<std::size_t> cases;
  std::optional<std::size_t> exhaustive;
  std::optional<std::size_t> two_symbols;
  std::size_t longest = ValidationPlan().longest;
  std::size_t phases = Context().phases;
  std::size_t max_states = oracle::default_state_budget;
  std::optional<Algorithm> as;
  std::string objective;
  std::vector<std::string> merge;
  SearchPlan search;
  detail::Program program;
  std::string findings = "mrrepair-findings";
  bool most_frequent = false;
  std::optional<std::size_t> top;

  // generate.
  std::string family;
  std::size_t length = 0;

  [[nodiscard]] std::string algorithm() const {
    return algorithms.empty() ? "mr-repair" : algorithms.back();
  }
  [[nodiscard]] Options options() const;
  /// The options with `algorithm` set. Throws Error for a variant.
  [[nodiscard]] Options paper_options() const;
};

/// Throws Error on bad usage. After --help or --version, `command` is null.
Arguments parse(int argc, const char* const* argv);

int verify_command(const Arguments& arguments);
int grammar_command(const Arguments& arguments);
int expand_command(const Arguments& arguments);
int repeats_command(const Arguments& arguments);
int orders_command(const Arguments& arguments);
int search_command(const Arguments& arguments);
int audit_command(const Arguments& arguments);
int validate_command(const Arguments& arguments);
int compare_command(const Arguments& arguments);
int compress_command(const Arguments& arguments);
int decompress_command(const Arguments& arguments);
int generate_command(const Arguments& arguments);

}  // namespace mrrepair::cli
