#include "rulebook.hpp"

namespace mrrepair::detail {

void Rulebook::set_terminals(TextView terminals, Symbol first_variable) {
  terminals_.assign(terminals.begin(), terminals.end());
  first_variable_ = first_variable;
}

std::vector<std::uint32_t> Rulebook::frequencies() const {
  std::vector<std::uint32_t> all;
  for (const Phase& phase : phases_) all.insert(all.end(), phase.steps, phase.frequency);
  return all;
}

Grammar Rulebook::finish(Text start) const {
  meter_.hold((start.size() + words_.size()) * sizeof(Symbol) + ends_.size() * sizeof(Text));
  meter_.count(start.size() + words_.size());
  Grammar grammar{.first_variable = first_variable_, .start = std::move(start)};
  grammar.rules.reserve(ends_.size());
  std::uint32_t begin = 0;
  for (const std::uint32_t end : ends_) {
    grammar.rules.emplace_back(words_.data() + begin, words_.data() + end);
    begin = end;
  }
  return grammar;
}

}  // namespace mrrepair::detail
