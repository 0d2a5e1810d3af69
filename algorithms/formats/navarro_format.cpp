// The format of Navarro's RePair, in little-endian int32. NAME.R: the alphabet size A, then A bytes
// for the symbols 0 to A − 1, then a pair for each rule; rule k is A + k. NAME.C: the start rule.
#include "little_endian.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/peer_formats.hpp"

namespace mrrepair::detail {

Grammar parse_navarro_format(const NavarroFiles& files) {
  std::string_view rules = files.rules;
  std::string_view start = files.start;
  if (rules.size() < 4) fail("the .R file ends before its alphabet size");
  const auto alphabet_size = take_little_endian<std::uint32_t>(rules);
  if (alphabet_size > std::min<std::size_t>(256, rules.size())) {
    fail("the .R file promises an alphabet of {} bytes, and has {} bytes left", alphabet_size,
         rules.size());
  }
  const Text alphabet = to_text(rules.substr(0, alphabet_size));
  rules.remove_prefix(alphabet_size);
  if (rules.size() % 8 != 0) fail("the .R file ends within rule {}", rules.size() / 8);
  if (start.size() % 4 != 0) fail("the .C file ends within symbol {}", start.size() / 4);

  Grammar grammar;
  const auto take = [&](std::string_view& bytes) {
    const auto symbol = take_little_endian<std::uint32_t>(bytes);
    if (symbol > std::numeric_limits<std::int32_t>::max()) {
      fail("the {} file has a negative symbol", &bytes == &rules ? ".R" : ".C");
    }
    return symbol < alphabet_size ? alphabet[symbol] : grammar.variable(symbol - alphabet_size);
  };
  while (!rules.empty()) grammar.rules.push_back({take(rules), take(rules)});
  while (!start.empty()) grammar.start.push_back(take(start));
  derived_length(grammar);
  return grammar;
}

NavarroFiles to_navarro_format(const Grammar& grammar) {
  if (kind_to_write(grammar) != SymbolKind::bytes)
    fail("the navarro format holds texts of bytes only; use json");
  const Text alphabet = terminals_of(grammar);
  const auto alphabet_size = static_cast<std::uint32_t>(alphabet.size());
  const auto append = [&](std::string& bytes, const Text& word) {
    for (const Symbol symbol : word) {
      const auto rank =
          static_cast<Symbol>(std::ranges::lower_bound(alphabet, symbol) - alphabet.begin());
      append_little_endian(bytes, grammar.is_variable(symbol)
                                      ? symbol - grammar.first_variable + alphabet_size
                                      : rank);
    }
  };
  NavarroFiles files;
  append_little_endian(files.rules, alphabet_size);
  files.rules += format_text(alphabet, SymbolKind::bytes);
  for (std::size_t k = 0; k < grammar.rules.size(); ++k) {
    if (grammar.rules[k].size() != 2) {
      fail(
          "the navarro format holds pairs only, and rule {} has {} symbols; use --algorithm repair",
          k, grammar.rules[k].size());
    }
    append(files.rules, grammar.rules[k]);
  }
  append(files.start, grammar.start);
  return files;
}

}  // namespace mrrepair::detail
