#include <fmt/core.h>

#include <set>

#include "mrrepair/detail/dot.hpp"
#include "mrrepair/report.hpp"

namespace mrrepair {

/// A box for each rule, and an arrow to each variable that it uses.
std::string grammar_dot(const Grammar& grammar) {
  const Notation notation{grammar.first_variable, grammar.kind, 40};
  std::string dot = "digraph grammar {\n  ordering=out;\n  node [shape=box, fontname=monospace];\n";
  const auto draw = [&](const std::string& name, const Text& word) {
    dot += fmt::format("  {} [label={}];\n", name,
                       detail::dot_string(name + " → " + show(word, notation)));
    std::set<Symbol> drawn;
    for (const Symbol symbol : word) {
      if (grammar.is_variable(symbol) && drawn.insert(symbol).second)
        dot += fmt::format("  {} -> {};\n", name, show(Text{symbol}, notation));
    }
  };
  draw("S", grammar.start);
  for (std::size_t k = grammar.rules.size(); k-- > 0;)
    draw(fmt::format("v{}", k + 1), grammar.rules[k]);
  return dot + "}\n";
}

}  // namespace mrrepair
