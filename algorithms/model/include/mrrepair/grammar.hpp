// Grammars that derive exactly one text.
#pragma once

#include <functional>

#include "mrrepair/text.hpp"

namespace mrrepair {

/// Rule k defines the symbol `first_variable + k`; smaller symbols are terminals. The rules may
/// stand in any order that has no cycle. Our compressors keep them in creation order, where each
/// uses only earlier ones, so their grammar is also the trace of the run that made it.
struct Grammar {
  Symbol first_variable = 256;
  std::vector<Text> rules;
  Text start;
  SymbolKind kind = SymbolKind::bytes;

  [[nodiscard]] Symbol variable(std::size_t rule) const {
    return first_variable + static_cast<Symbol>(rule);
  }
  [[nodiscard]] bool is_variable(Symbol symbol) const { return symbol >= first_variable; }
  [[nodiscard]] const Text& rule_of(Symbol symbol) const { return rules[symbol - first_variable]; }

  friend bool operator==(const Grammar&, const Grammar&) = default;
};

using Compressor = std::function<Grammar(const Text&)>;

/// The first symbol that is free for variables: 256, or one past the largest symbol of the text.
/// Throws Error if the text is too long, or if its variables might not fit in 32 bits.
Symbol first_variable_for(TextView text);

/// Total length of the right-hand sides, without the start rule.
std::size_t rules_length(const Grammar& grammar);

/// The size in the paper's Table 2: the rules and the start rule.
std::size_t size_without_terminals(const Grammar& grammar);

/// The size in the paper's definition, with one more rule for each distinct terminal.
std::size_t full_size(const Grammar& grammar);

/// The length of the derived text, in O(size) time. Throws Error, naming the place, if a rule is
/// empty or is on a cycle or uses a missing rule, or if the text would be too long.
std::size_t derived_length(const Grammar& grammar);

/// The derived text, in O(size + length) time for any depth. Throws as `derived_length` does.
Text expand(const Grammar& grammar);

/// The working text of the run after its first `steps` steps: only later rules are expanded.
Text text_after(const Grammar& grammar, std::size_t steps);

/// The same grammar, renumbered so that each rule uses only earlier ones. One that is in such an
/// order keeps it. Throws Error if the grammar is malformed. Time O(size).
Grammar bottom_up(const Grammar& grammar);

/// The rules and the start rule on one line, as in "v1 → ab, S → v1 c v1".
std::string show(const Grammar& grammar);

}  // namespace mrrepair
