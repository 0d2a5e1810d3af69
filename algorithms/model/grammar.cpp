#include "mrrepair/grammar.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/expansion.hpp"

namespace mrrepair {
namespace {

/// Rule k is the start rule when k is the number of rules.
[[noreturn]] void reject_reference(const Grammar& grammar, std::size_t k, Symbol symbol) {
  const std::size_t count = grammar.rules.size();
  const std::size_t target = symbol - grammar.first_variable;
  const std::string place = k == count ? "the start rule" : fmt::format("rule {}", k);
  if (target >= count) {
    detail::fail("{} uses symbol {}, but rule {} is missing", place, symbol, target);
  }
  if (target == k) detail::fail("{} uses itself, so the grammar is cyclic", place);
  detail::fail("{} uses the later rule {}, so the grammar is cyclic or out of creation order",
               place, target);
}

}  // namespace

std::vector<std::size_t> detail::expanded_lengths(const Grammar& grammar, std::size_t first) {
  const std::size_t count = grammar.rules.size();
  if (count > (std::uint64_t{1} << 32) - grammar.first_variable) {
    fail("{} rules from symbol {} on do not fit in 32 bits", count, grammar.first_variable);
  }
  std::vector<std::size_t> lengths(count + 1);
  for (std::size_t k = 0; k <= count; ++k) {
    if (k < count && grammar.rules[k].empty()) fail("rule {} is empty", k);
    for (const Symbol symbol : k < count ? grammar.rules[k] : grammar.start) {
      std::size_t length = 1;
      if (grammar.is_variable(symbol)) {
        const std::size_t target = symbol - grammar.first_variable;
        if (target >= k) reject_reference(grammar, k, symbol);
        if (target >= first) length = lengths[target];
      }
      lengths[k] = std::min(lengths[k] + length, max_text_length + 1);
    }
  }
  return lengths;
}

std::size_t detail::checked_start_length(const std::vector<std::size_t>& lengths) {
  if (lengths.back() > max_text_length) {
    fail("the start rule derives more than the limit of {} symbols", max_text_length);
  }
  return lengths.back();
}

Text detail::terminals_of(const Grammar& grammar) {
  std::array<bool, 256> byte_seen{};
  std::set<Symbol> terminals;
  const auto collect = [&](const Text& word) {
    for (const Symbol symbol : word) {
      if (grammar.is_variable(symbol)) continue;
      if (symbol >= 256 || !std::exchange(byte_seen[symbol], true)) terminals.insert(symbol);
    }
  };
  std::ranges::for_each(grammar.rules, collect);
  collect(grammar.start);
  return {terminals.begin(), terminals.end()};
}

SymbolKind detail::kind_to_write(const Grammar& grammar) {
  if (grammar.kind != SymbolKind::bytes || grammar.first_variable <= 256) return grammar.kind;
  const Text terminals = terminals_of(grammar);
  return !terminals.empty() && terminals.back() > 255 ? SymbolKind::integers : SymbolKind::bytes;
}

Symbol first_variable_for(TextView text) {
  detail::check_text_length(text.size());
  Symbol largest = 255;
  for (const Symbol symbol : text) largest = std::max(largest, symbol);
  if (largest + std::uint64_t{text.size()} >= std::numeric_limits<Symbol>::max()) {
    detail::fail("symbol {} leaves no room for variables in 32 bits; keep symbols under {}",
                 largest, std::numeric_limits<Symbol>::max() - text.size());
  }
  return largest + 1;
}

std::size_t rules_length(const Grammar& grammar) {
  std::size_t length = 0;
  for (const Text& rule : grammar.rules) length += rule.size();
  return length;
}

std::size_t size_without_terminals(const Grammar& grammar) {
  return rules_length(grammar) + grammar.start.size();
}

std::size_t full_size(const Grammar& grammar) {
  return size_without_terminals(grammar) + detail::terminals_of(grammar).size();
}

std::size_t derived_length(const Grammar& grammar) {
  return detail::checked_start_length(detail::expanded_lengths(grammar));
}

Text expand(const Grammar& grammar) { return text_after(grammar, 0); }

Text text_after(const Grammar& grammar, std::size_t steps) {
  return detail::expand_from<Text>(grammar, steps);
}

}  // namespace mrrepair
