#include "inlining.hpp"

#include <optional>

namespace mrrepair::detail {
namespace {

/// How often each rule stands in the start rule and in the rules that are themselves used.
std::vector<std::size_t> count_uses(const Grammar& grammar) {
  std::vector<std::size_t> uses(grammar.rules.size());
  const auto count = [&](const Text& word) {
    for (const Symbol symbol : word) {
      if (grammar.is_variable(symbol)) ++uses[symbol - grammar.first_variable];
    }
  };
  count(grammar.start);
  for (std::size_t k = uses.size(); k-- > 0;) {
    if (uses[k] > 0) count(grammar.rules[k]);
  }
  return uses;
}

}  // namespace

Grammar inline_rules(const Grammar& grammar, KeepsRule keeps) {
  const std::vector<std::size_t> uses = count_uses(grammar);
  Grammar result{.first_variable = grammar.first_variable, .kind = grammar.kind};
  std::vector<std::optional<Symbol>> new_name(uses.size());
  Text pending;
  const auto rewrite = [&](const Text& word) {
    Text rewritten;
    rewritten.reserve(word.size());
    for (pending.assign(word.rbegin(), word.rend()); !pending.empty();) {
      const Symbol symbol = pending.back();
      pending.pop_back();
      if (!grammar.is_variable(symbol)) {
        rewritten.push_back(symbol);
      } else if (const std::size_t k = symbol - grammar.first_variable; new_name[k]) {
        rewritten.push_back(*new_name[k]);
      } else {
        pending.insert(pending.end(), grammar.rules[k].rbegin(), grammar.rules[k].rend());
      }
    }
    return rewritten;
  };
  for (std::size_t k = 0; k < uses.size(); ++k) {
    if (uses[k] < 2) continue;
    Text rule = rewrite(grammar.rules[k]);
    if (!keeps(uses[k], rule.size())) continue;
    new_name[k] = result.variable(result.rules.size());
    result.rules.push_back(std::move(rule));
  }
  result.start = rewrite(grammar.start);
  return result;
}

}  // namespace mrrepair::detail
