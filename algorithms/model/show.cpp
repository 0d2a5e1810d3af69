// Texts and grammars spelled for a reader.
#include <fmt/format.h>
#include <utf8.h>

#include <algorithm>

#include "mrrepair/detail/wording.hpp"
#include "mrrepair/grammar.hpp"

namespace mrrepair {
namespace {

bool is_numeric(SymbolKind kind) {
  return kind == SymbolKind::integers || kind == SymbolKind::int32;
}

bool is_own_character(Symbol symbol, const Notation& notation) {
  if (symbol >= notation.first_variable || is_numeric(notation.kind)) return false;
  return detail::is_harmless(symbol) && (symbol < 128 || notation.kind == SymbolKind::chars);
}

std::string spell(Symbol symbol, const Notation& notation) {
  if (symbol == ' ' && is_own_character(symbol, notation)) return "␣";
  if (is_own_character(symbol, notation)) {
    std::string character;
    utf8::append(symbol, std::back_inserter(character));
    return character;
  }
  if (symbol >= notation.first_variable) {
    return fmt::format("v{}", symbol - notation.first_variable + 1);
  }
  if (is_numeric(notation.kind)) return std::to_string(symbol);
  return symbol < 256 ? fmt::format("\\x{:02x}", symbol) : fmt::format("#{}", symbol);
}

}  // namespace

std::string show(TextView text, const Notation& notation) {
  if (text.empty()) return "ε";
  const TextView head = text.first(std::min(text.size(), notation.limit));
  // Blanks part the symbols as soon as one of them takes several characters.
  const bool tight =
      std::ranges::all_of(head, [&](Symbol symbol) { return is_own_character(symbol, notation); });
  std::string result;
  for (const Symbol symbol : head) {
    if (!tight && !result.empty()) result += ' ';
    result += spell(symbol, notation);
  }
  if (head.size() < text.size()) {
    result += fmt::format("… ({})", detail::counted(text.size(), "symbol"));
  }
  return result;
}

std::string show(const Grammar& grammar) {
  constexpr std::size_t most_rules = 30;
  const Notation notation{grammar.first_variable, grammar.kind};
  std::string result;
  for (std::size_t k = 0; k < std::min(grammar.rules.size(), most_rules); ++k) {
    result += fmt::format("v{} → {}, ", k + 1, show(grammar.rules[k], notation));
  }
  if (grammar.rules.size() > most_rules) result += "…, ";
  return result + "S → " + show(grammar.start, notation);
}

}  // namespace mrrepair
