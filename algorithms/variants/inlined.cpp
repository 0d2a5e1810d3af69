// Remark 2 of the paper: RePair, and then every rule that is used once is inlined. Its tie policy
// is `newest`, which finishes one repeat before it begins the next, as the remark needs.
#include "catalogue.hpp"
#include "mrrepair/engine.hpp"

namespace mrrepair {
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

Grammar inline_single_uses(const Grammar& original) {
  const Grammar grammar = bottom_up(original);
  const std::vector<std::size_t> uses = count_uses(grammar);
  Grammar result{.first_variable = grammar.first_variable, .kind = grammar.kind};
  std::vector<Symbol> new_name(uses.size());
  const auto rewrite = [&](const Text& word) {
    Text rewritten;
    for (Text pending(word.rbegin(), word.rend()); !pending.empty();) {
      const Symbol symbol = pending.back();
      pending.pop_back();
      if (!grammar.is_variable(symbol)) {
        rewritten.push_back(symbol);
      } else if (const std::size_t k = symbol - grammar.first_variable; uses[k] > 1) {
        rewritten.push_back(new_name[k]);
      } else {
        pending.insert(pending.end(), grammar.rules[k].rbegin(), grammar.rules[k].rend());
      }
    }
    return rewritten;
  };
  for (std::size_t k = 0; k < uses.size(); ++k) {
    if (uses[k] < 2) continue;
    new_name[k] = result.variable(result.rules.size());
    result.rules.push_back(rewrite(grammar.rules[k]));
  }
  result.start = rewrite(grammar.start);
  return result;
}

Grammar detail::inlined(const Text& text, Options options) {
  options.algorithm = Algorithm::repair;
  return inline_single_uses(build_grammar(text, options));
}

}  // namespace mrrepair
