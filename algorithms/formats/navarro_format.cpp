// The format of Navarro's RePair, in little-endian int32. NAME.C is the start rule. NAME.R has the
// alphabet size A, and then a pair for each rule; rule k is A + k. His program for characters puts
// a map before the pairs: A bytes for the symbols 0 to A − 1. His program for integers has none.
#include <set>

#include "little_endian.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/peer_formats.hpp"

namespace mrrepair::detail {
namespace {

constexpr Symbol byte_count = 256;
constexpr std::size_t pair_size = 8;
constexpr Symbol largest_int32 = std::numeric_limits<std::int32_t>::max();

/// One way to take the .R file apart.
struct Layout {
  Symbol alphabet_size;
  std::string_view map;  // Empty in the layout for integers.
  std::string_view pairs;
};

Grammar parse(Layout layout, std::string_view start) {
  const Symbol terminals = layout.alphabet_size;
  if (layout.pairs.size() % pair_size != 0)
    fail("the .R file ends within rule {}", layout.pairs.size() / pair_size);
  // BigRePair writes texts of bytes without a map, and with an alphabet of just 256.
  const bool has_bytes = layout.map.size() == terminals || terminals == byte_count;
  Grammar grammar{.first_variable = std::max(terminals, byte_count),
                  .kind = has_bytes ? SymbolKind::bytes : SymbolKind::int32};
  const auto take = [&](std::string_view& bytes) -> Symbol {
    const auto symbol = take_little_endian<Symbol>(bytes);
    if (symbol > largest_int32)
      fail("the {} file has a negative symbol", &bytes == &start ? ".C" : ".R");
    if (symbol >= terminals) return grammar.variable(symbol - terminals);
    return layout.map.empty() ? symbol : static_cast<unsigned char>(layout.map[symbol]);
  };
  while (!layout.pairs.empty()) grammar.rules.push_back({take(layout.pairs), take(layout.pairs)});
  while (!start.empty()) grammar.start.push_back(take(start));
  derived_length(grammar);
  return grammar;
}

std::optional<Grammar> parse_if_sound(const Layout& layout, std::string_view start) {
  try {
    return parse(layout, start);
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// The file's size tells the layouts apart, unless 8 divides A. Then a real map differs from pairs
/// of small numbers in that no byte is in it twice. The less likely layout is taken only if the
/// other gives no grammar.
Grammar parse_either(const Layout& plain, std::string_view start, const Note& note) {
  const Symbol size = plain.alphabet_size;
  if (size == 0 || size > byte_count || size > plain.pairs.size()) return parse(plain, start);
  const Layout mapped{size, plain.pairs.substr(0, size), plain.pairs.substr(size)};
  const bool plain_fits = plain.pairs.size() % pair_size == 0;
  const bool mapped_fits = mapped.pairs.size() % pair_size == 0;
  const bool likely_mapped = plain_fits != mapped_fits
                                 ? mapped_fits
                                 : std::set(mapped.map.begin(), mapped.map.end()).size() == size;
  const Layout& likely = likely_mapped ? mapped : plain;
  std::optional<Grammar> other = parse_if_sound(likely_mapped ? plain : mapped, start);
  if (!other) return parse(likely, start);
  std::optional<Grammar> grammar = parse_if_sound(likely, start);
  if (!grammar) return *std::move(other);
  if (note) {
    note(
        likely_mapped
            ? "it fits both layouts, and is read as characters, with a map of bytes"
            : "it fits both layouts, and is read as integers, since a map would have a byte twice");
  }
  return *std::move(grammar);
}

}  // namespace

Grammar parse_navarro_format(const NavarroFiles& files, std::optional<SymbolKind> kind,
                             const Note& note) {
  std::string_view rest = files.rules;
  if (rest.size() < 4) fail("the .R file ends before its alphabet size");
  const auto size = take_little_endian<Symbol>(rest);
  if (size > largest_int32) fail("the .R file has a negative alphabet size");
  if (files.start.size() % 4 != 0)
    fail("the .C file ends within symbol {}", files.start.size() / 4);
  Grammar grammar = parse_either({size, "", rest}, files.start, note);
  if (note && !kind && size == byte_count && grammar.rules.size() * pair_size == rest.size())
    note(
        "it has no map and 256 terminals, so its text is taken as bytes; if not, give --symbols "
        "int32");
  return grammar;
}

NavarroFiles to_navarro_format(const Grammar& grammar) {
  const SymbolKind kind = kind_to_write(grammar);
  if (kind == SymbolKind::chars || kind == SymbolKind::fasta)
    fail("the navarro format holds texts of bytes or integers only; use json");
  const bool mapped = kind == SymbolKind::bytes;
  const Text alphabet = terminals_of(grammar);
  std::uint64_t size =
      mapped ? alphabet.size() : (alphabet.empty() ? 0 : alphabet.back()) + std::uint64_t{1};
  if (!mapped && size == byte_count) ++size;  // Or it would be read as a text of bytes.
  if (size + grammar.rules.size() > largest_int32)
    fail("the navarro format holds symbols and variables up to {} only; use json", largest_int32);
  const auto append = [&](std::string& bytes, const Text& word) {
    for (Symbol symbol : word) {
      if (grammar.is_variable(symbol)) {
        symbol = symbol - grammar.first_variable + static_cast<Symbol>(size);
      } else if (mapped) {
        symbol = static_cast<Symbol>(std::ranges::lower_bound(alphabet, symbol) - alphabet.begin());
      }
      append_little_endian(bytes, symbol);
    }
  };
  NavarroFiles files;
  append_little_endian(files.rules, static_cast<Symbol>(size));
  if (mapped) files.rules += format_text(alphabet, SymbolKind::bytes);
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
