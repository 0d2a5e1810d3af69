// Beyond the paper: under any placement, GSDRP reaches 7n/16 less a constant. The text has six
// equal lines. One run builds the line once, and the other makes the lines differ.
#include <array>

#include "catalogue.hpp"
#include "mrrepair/audit.hpp"
#include "mrrepair/generators.hpp"
#include "support/runs.hpp"

namespace mrrepair::detail {
namespace {

constexpr std::size_t woven_block_length = 16;

/// The large run on one block abbbaaababbbaaab: its rules for A to G, and what they leave of the
/// block in each line.
constexpr std::array<std::string_view, 7> woven_rules{"bb", "aa", "ba", "ab", "aA", "bB", "BC"};
constexpr std::array<std::string_view, 6> woven_lines{"ECGACBb", "ECGbABD", "DAaGbABD",
                                                      "DAaGAFD", "EFaCAFD", "EFaCACBb"};

constexpr std::size_t woven_length(std::size_t m) {
  return woven_lines.size() * (woven_block_length * m + 1);
}

/// Makes each of those rules in all m blocks before the next. The engine takes the remaining steps.
Grammar unlike_lines_run(const Text& text, std::size_t m, const Context& context) {
  Grammar run{.first_variable = first_variable_for(text)};
  const auto append = [&](Text& to, std::string_view word, std::size_t block) {
    for (const char name : word) {
      const bool is_terminal = name >= 'a';
      const auto rank = static_cast<std::size_t>(name - (is_terminal ? 'a' : 'A'));
      to.push_back(is_terminal ? text[1 + block * woven_block_length + rank]
                               : run.variable(rank * m + block));
    }
  };
  for (const std::string_view rule : woven_rules) {
    for (std::size_t block = 0; block < m; ++block) append(run.rules.emplace_back(), rule, block);
  }
  for (std::size_t line = 0; line < woven_lines.size(); ++line) {
    run.start.push_back(text[line * text.size() / woven_lines.size()]);
    for (std::size_t block = 0; block < m; ++block) append(run.start, woven_lines[line], block);
  }
  const Grammar rest = legal_run(run.start, {Algorithm::repair}, context);
  run.rules.insert(run.rules.end(), rest.rules.begin(), rest.rules.end());
  run.start = rest.start;
  return run;
}

Outcome has_both_runs(const Text& text, const Context& context) {
  const std::size_t m = text.size() / (woven_lines.size() * woven_block_length);
  if (m == 0 || text.size() != woven_length(m) ||
      !isomorphic(text, generators::woven_text(text.size())))
    return Outcome::vacuous("not a woven text");
  const Grammar small = run_preferring(text, Algorithm::repair, context,
                                       [](Pair pair) { return pair.left != pair.right; });
  const Grammar large = unlike_lines_run(text, m, context);
  if (const oracle::Audit audit = oracle::audit(text, large, Algorithm::repair); !audit.legal())
    return Outcome::fail("for m = {}, the large run is illegal: {}", m, audit.reason);
  const std::size_t low = size_without_terminals(small);
  const std::size_t high = size_without_terminals(large);
  if (low == 16 * m + 10 && high >= 58 * m + 6) return Outcome::pass("two runs");
  return Outcome::fail("for m = {}, the two runs have the sizes {} and {}", m, low, high)
      .showing("Lines alike", small)
      .showing("Lines unlike", large);
}

std::vector<Text> woven_texts() {
  std::vector<Text> all;
  for (std::size_t m = 1; m <= 32; ++m) all.push_back(generators::woven_text(woven_length(m)));
  return all;
}

}  // namespace

Claim gsdrp_woven() {
  return {.id = "gsdrp-woven",
          .statement =
              "Not in the paper: write m copies of (abbbaaab)² over disjoint alphabets, and that "
              "line six times, each after a new symbol. Under any placement, RePair has a run of "
              "size 16m + 10 and one of at least 58m + 6. So GSDRP reaches 7n/16 less a constant.",
          .check = has_both_runs,
          .about_all_texts = false,
          .family = woven_texts,
          .source = "Theorem 3",
          .family_scope = "for m = 1 to 32"};
}

}  // namespace mrrepair::detail
