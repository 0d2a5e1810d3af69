// Results as the program prints them: `describe` for a reader, `to_json` for a script, and
// drawings. A description ends with a line break. JSON is one line, without one.
#pragma once

#include "mrrepair/audit.hpp"
#include "mrrepair/compare.hpp"

namespace mrrepair {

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
