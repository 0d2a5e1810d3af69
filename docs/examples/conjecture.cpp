#include <iostream>
#include <mrrepair/search.hpp>

using namespace mrrepair;

Outcome is_never_longer(const Text& text, const Context& /*context*/) {
  const std::size_t naive = build_grammar(text, {Algorithm::naive_mr_repair}).start.size();
  const std::size_t repair = build_grammar(text, {Algorithm::repair}).start.size();
  if (repair == text.size()) return Outcome::vacuous("nothing repeats");
  return naive <= repair ? Outcome::pass() : Outcome::fail("{} against {}", naive, repair);
}

int main() {
  const Claim claim{.id = "naive-start-is-never-longer", .check = is_never_longer};
  std::cout << describe(search(claim, {.strategy = Strategy::exhaustive, .max_length = 12}));
}
