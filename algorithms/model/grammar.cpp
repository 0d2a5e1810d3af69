#include "mrrepair/grammar.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/expansion.hpp"

namespace mrrepair {
namespace {

/// Throws Error if the rule is missing. `user` is the number of rules for the start rule.
std::size_t rule_used(const Grammar& grammar, std::size_t user, Symbol variable) {
  const std::size_t count = grammar.rules.size();
  const std::size_t rule = variable - grammar.first_variable;
  if (rule >= count) {
    detail::fail("{} uses symbol {}, but rule {} is missing",
                 user == count ? "the start rule" : fmt::format("rule {}", user), variable, rule);
  }
  return rule;
}

/// Calls `visit(k)` for each rule, after all the rules that it uses. It is a depth-first search
/// from each rule in turn, so rules in creation order are visited in that order.
template <class Visit>
void visit_bottom_up(const Grammar& grammar, Visit visit) {
  const std::size_t count = grammar.rules.size();
  if (count > (std::uint64_t{1} << 32) - grammar.first_variable)
    detail::fail("{} rules from symbol {} on do not fit in 32 bits", count, grammar.first_variable);
  enum class Mark : std::uint8_t { unseen, open, done };
  std::vector<Mark> marks(count);
  std::vector<std::pair<std::size_t, TextView>> path;  // Each open rule, and what is left of it.
  const auto open = [&](std::size_t k) {
    if (marks[k] == Mark::done) return;
    if (marks[k] == Mark::open) {
      const std::size_t user = path.back().first;
      detail::fail("rule {} uses itself{}, so the grammar is cyclic", k,
                   user == k ? "" : fmt::format(" by way of rule {}", user));
    }
    if (grammar.rules[k].empty()) detail::fail("rule {} is empty", k);
    marks[k] = Mark::open;
    path.emplace_back(k, grammar.rules[k]);
  };
  for (std::size_t root = 0; root < count; ++root) {
    // The usual case needs no search.
    const Text& rule = grammar.rules[root];
    if (marks[root] == Mark::unseen && !rule.empty() &&
        std::ranges::max(rule) < grammar.variable(root)) {
      marks[root] = Mark::done;
      visit(root);
    }
    for (open(root); !path.empty();) {
      auto& [k, rest] = path.back();
      if (rest.empty()) {
        marks[k] = Mark::done;
        visit(k);
        path.pop_back();
      } else if (const Symbol symbol = std::exchange(rest, rest.subspan(1)).front();
                 grammar.is_variable(symbol)) {
        open(rule_used(grammar, k, symbol));
      }
    }
  }
}

}  // namespace

std::vector<std::size_t> detail::expanded_lengths(const Grammar& grammar, std::size_t first) {
  const std::size_t count = grammar.rules.size();
  std::vector<std::size_t> lengths(count + 1);
  const auto measure = [&](std::size_t k) {
    for (const Symbol symbol : k < count ? grammar.rules[k] : grammar.start) {
      const bool expands = grammar.is_variable(symbol) && rule_used(grammar, k, symbol) >= first;
      const std::size_t length = expands ? lengths[symbol - grammar.first_variable] : 1;
      lengths[k] = std::min(lengths[k] + length, max_text_length + 1);
    }
  };
  visit_bottom_up(grammar, measure);
  measure(count);
  return lengths;
}

std::optional<detail::LaterUse> detail::first_later_use(const Grammar& grammar) {
  for (std::size_t k = 0; k < grammar.rules.size(); ++k) {
    for (const Symbol symbol : grammar.rules[k]) {
      if (symbol >= grammar.variable(k)) return LaterUse{k, symbol - grammar.first_variable};
    }
  }
  return std::nullopt;
}

Grammar bottom_up(const Grammar& grammar) {
  Grammar sorted{.first_variable = grammar.first_variable, .kind = grammar.kind};
  Text new_name(grammar.rules.size());
  const auto renamed = [&](std::size_t k, Text word) {
    for (Symbol& symbol : word) {
      if (grammar.is_variable(symbol)) symbol = new_name[rule_used(grammar, k, symbol)];
    }
    return word;
  };
  visit_bottom_up(grammar, [&](std::size_t k) {
    new_name[k] = sorted.variable(sorted.rules.size());
    sorted.rules.push_back(renamed(k, grammar.rules[k]));
  });
  sorted.start = renamed(grammar.rules.size(), grammar.start);
  return sorted;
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
