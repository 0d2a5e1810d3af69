// Results as the program prints them: `describe` for a reader, `to_json` for a script, and
// drawings. A description ends with a line break. JSON is one line, without one.
#pragma once

#include "mrrepair/audit.hpp"
#include "mrrepair/compare.hpp"
#include "mrrepair/search.hpp"

namespace mrrepair {

// Verdicts.

/// Each claim with its verdict and scope, by the paper's statements, and then a summary. The runs
/// of a counterexample are shown step by step if it is a surprise, or its claim was asked for.
std::string describe(const Verification& verification);
std::string to_json(const Verification& verification);
std::string to_json(const SearchResult& result);

/// One self-contained page: the findings drawn, the verdicts, the terms, and a plot of the greatest
/// GSDRP of each length, which takes a moment on `jobs` threads.
std::string html_page(const Verification& verification, unsigned jobs = 0);

/// Reports draw the runs on texts of up to this length.
inline constexpr std::size_t longest_drawn = 64;

/// Runs side by side, as in the paper's figures. It is a whole SVG document.
std::string figure_svg(const std::vector<Exhibit>& exhibits);

/// The runs of the first counterexample that is short enough. Throws Error if there is none.
std::string figure_svg(const Verification& verification);

// Every run on one text.

struct Orders {
  Options reading;
  Notation notation;
  std::size_t budget = 0;
  oracle::RunGraph runs;
  // Each of these is missing if it takes more than the budget.
  std::optional<std::string> run_count;
  std::optional<std::vector<oracle::PhaseStart>> phases;  ///< The first 200.
  std::optional<std::size_t> phase_count;

  /// The sizes of the runs, with terminal rules.
  [[nodiscard]] std::vector<std::size_t> full_sizes() const;
};

Orders follow_orders(TextView text, SymbolKind kind, const Options& reading,
                     std::size_t budget = oracle::single_text_budget);
std::string describe(const Orders& orders);
std::string to_json(const Orders& orders);

// One grammar.

/// A run step by step, as in the paper's Figure 1.
std::string trace(const Grammar& run, Counting counting = Counting::overlapping);

/// The grammar as a graph, for Graphviz.
std::string grammar_dot(const Grammar& grammar);

struct GrammarSummary {
  std::string algorithm;
  std::size_t length = 0;  ///< Of the text.
  std::size_t rule_count = 0;
  std::size_t rules_length = 0;
  std::size_t start_length = 0;
  std::size_t full_size = 0;
  std::string trace;  ///< Empty unless it was asked for.
};

/// Throws Error if the text is too long for a trace.
GrammarSummary summarize(const Grammar& grammar, const Contender& maker, bool with_trace = false);
std::string describe(const GrammarSummary& summary);
std::string to_json(const GrammarSummary& summary);

// Which algorithms a grammar is a run of.

struct AuditTrial {
  Algorithm algorithm = Algorithm::mr_repair;
  Counting counting = Counting::overlapping;
  oracle::Audit audit;
};

struct AuditTrials {
  std::vector<AuditTrial> trials;
  bool in_run_order = true;  ///< False if a rule uses a later one, as no step of a run can.

  /// The first legal trial, or else the one that got furthest.
  [[nodiscard]] const AuditTrial& best() const;
};

/// With `as`, one trial, with overlapping counts unless `counting` is given. Without it, a trial
/// for each algorithm, under `counting` or else under both modes.
AuditTrials audit_trials(TextView text, const Grammar& grammar, std::optional<Algorithm> as = {},
                         std::optional<Counting> counting = {});
std::string describe(const AuditTrials& audits);
std::string to_json(const AuditTrials& audits);

// The maximal repeats of a text.

/// Each field narrows what the fields above it have left.
struct RepeatFilter {
  std::size_t min_length = 0;
  bool most_frequent = false;
  /// Lists by falling length first. Without `top`, it keeps only those of the greatest length.
  bool longest = false;
  std::optional<std::size_t> top;
};

struct RepeatList {
  Text text;
  SymbolKind kind = SymbolKind::bytes;
  std::vector<Record> records;  ///< For FASTA.
  RepeatFilter filter;
  /// By falling frequency, then falling length, then position, unless `filter.longest`.
  std::vector<oracle::Repeat> repeats;
};

RepeatList list_repeats(const Input& input, const RepeatFilter& filter = {});

/// A long text has millions of repeats, so these reports come in pieces.
void describe(const RepeatList& list, const Sink& sink);
void to_json(const RepeatList& list, const Sink& sink);

// The table of `compare`.

std::string describe(const std::vector<Measurement>& rows);
std::string to_json(const std::vector<Measurement>& rows);
std::string to_csv(const std::vector<Measurement>& rows);

}  // namespace mrrepair
