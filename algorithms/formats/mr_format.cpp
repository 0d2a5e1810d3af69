// The format of the paper's authors, one integer a line: the text's length, the number of rules and
// the start rule's length; each rule, ended by -1; the start rule. Rule k is symbol 256 + k.
#include <fmt/format.h>

#include <charconv>
#include <utility>

#include "encoding.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/peer_formats.hpp"

namespace mrrepair::detail {
namespace {

constexpr std::int64_t end_of_rule = -1;
constexpr std::size_t header_size = 3;

std::vector<std::int64_t> parse_numbers(const std::string& text) {
  std::vector<std::int64_t> numbers;
  for_each_word(text, white_space, [&](std::string_view word) {
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
    const bool in_header = numbers.size() < header_size;
    const bool fits = in_header
                          ? number >= 0
                          : number >= end_of_rule && number <= std::numeric_limits<Symbol>::max();
    if (error != std::errc() || end != word.data() + word.size() || !fits) {
      fail("line {}: '{}' is not {}", line_of(text, word.data()),
           show(to_text(word), {.limit = 30}),
           in_header ? "a count, as the header of the mr-repair format needs" : "a symbol");
    }
    numbers.push_back(number);
  });
  return numbers;
}

}  // namespace

Grammar parse_mr_format(std::string_view contents) {
  const std::vector<std::int64_t> numbers = parse_numbers(to_plain_lines(contents));
  if (numbers.size() < header_size) fail("the file ends within the three numbers of its header");
  Grammar grammar;
  for (const std::int64_t number : std::span(numbers).subspan(header_size)) {
    if (number == end_of_rule) {
      grammar.rules.push_back(std::exchange(grammar.start, {}));
    } else {
      grammar.start.push_back(static_cast<Symbol>(number));
    }
  }
  const auto check = [](std::string_view what, std::int64_t promised, std::size_t found) {
    if (!std::cmp_equal(promised, found))
      fail("the header promises {} {}, but there are {}", promised, what, found);
  };
  check("rules", numbers[1], grammar.rules.size());
  check("symbols in the start rule", numbers[2], grammar.start.size());
  check("symbols in the text", numbers[0], derived_length(grammar));
  return grammar;
}

std::string to_mr_format(const Grammar& grammar) {
  if (kind_to_write(grammar) != SymbolKind::bytes)
    fail("the mr-repair format holds texts of bytes only; use json");
  std::string contents = fmt::format("{}\n{}\n{}\n", derived_length(grammar), grammar.rules.size(),
                                     grammar.start.size());
  const auto append = [&](const Text& word) {
    for (const Symbol symbol : word) {
      contents += fmt::format_int(
                      grammar.is_variable(symbol) ? symbol - grammar.first_variable + 256 : symbol)
                      .c_str();
      contents += '\n';
    }
  };
  for (const Text& rule : grammar.rules) {
    append(rule);
    contents += "-1\n";
  }
  append(grammar.start);
  return contents;
}

}  // namespace mrrepair::detail
