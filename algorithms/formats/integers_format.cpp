// Decimals as people keep them: a column, the rows of a table, or a list in brackets.
#include <algorithm>
#include <charconv>

#include "encoding.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/names.hpp"
#include "text_formats.hpp"

namespace mrrepair::detail {
namespace {

constexpr std::string_view separators = " \t\n\v\f,;";
constexpr std::string_view opening = "[({";
constexpr std::string_view closing = "])}";
constexpr std::size_t npos = std::string_view::npos;

[[noreturn]] void fail_at(std::string_view lines, const char* place, std::string_view cause) {
  const std::string_view before(lines.data(), place);
  fail("line {}: {} (column {})", line_of(lines, place), cause, before.size() - before.rfind('\n'));
}

std::string_view inside_brackets(std::string_view lines) {
  const std::size_t first = lines.find_first_not_of(white_space);
  const std::size_t bracket = first == npos ? npos : opening.find(lines[first]);
  if (bracket == npos) return lines;
  const std::size_t last = lines.find_last_not_of(white_space);
  if (lines[last] != closing[bracket]) {
    fail_at(lines, &lines[last],
            fmt::format("the list does not end with '{}'; it may be cut short", closing[bracket]));
  }
  return lines.substr(first + 1, last - first - 1);
}

/// Skipping an empty cell would move every later symbol. A comma may end a line, as it does in a
/// long list, and tabs may indent one.
void check_gap(std::string_view lines, std::string_view gap, bool after_number,
               bool before_number) {
  const bool within_line = after_number && before_number && gap.find_first_of("\n,;") == npos;
  bool has_number = after_number;
  for (const char& c : gap) {
    const bool ends_cell = c == ',' || c == ';' || (c == '\t' && within_line);
    if (ends_cell && !has_number) fail_at(lines, &c, "a cell is empty; fill it, or take it out");
    if (ends_cell || c == '\n') has_number = false;
  }
}

Symbol parse_number(std::string_view lines, std::string_view word) {
  std::string_view digits = word;
  if (word.size() > 2 && (word[0] == '"' || word[0] == '\'') && word.back() == word[0])
    digits = word.substr(1, word.size() - 2);
  Symbol symbol = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), symbol);
  if (error != std::errc() || end != digits.data() + digits.size()) {
    fail_at(lines, word.data(),
            fmt::format("'{}' is not a whole number from 0 to 4294967295",
                        show(to_text(word), {.limit = 30})));
  }
  return symbol;
}

/// Where semicolons, tabs or blanks part the cells, the comma in 1,5 or 1,000 may be part of a
/// number. Semicolons alone show that for sure.
void check_separators(std::string_view lines) {
  const std::size_t comma = lines.find(',');
  if (comma != npos && lines.find(';') != npos)
    fail_at(lines, &lines[comma],
            "a comma among semicolons may be part of a number; use one of them");
}

Text parse_lines(std::string_view lines) {
  check_separators(lines);
  const std::string_view list = inside_brackets(lines);
  Text text;
  const char* gap = list.data();
  for_each_word(list, separators, [&](std::string_view word) {
    check_gap(lines, {gap, word.data()}, !text.empty(), true);
    check_text_length(text.size() + 1);
    text.push_back(parse_number(lines, word));
    gap = word.data() + word.size();
  });
  check_gap(lines, {gap, list.data() + list.size()}, !text.empty(), false);
  return text;
}

bool is_binary(std::string_view lines) {
  std::string head(lines.substr(0, 4096));
  std::erase_if(head, [](char c) { return white_space.find(c) != npos; });
  return printable(head) != head;
}

}  // namespace

bool looks_decimal(std::string_view contents) {
  return contents.find_first_not_of("0123456789 \t\r\n,;[]") == npos;
}

Text parse_integers(std::string_view contents) {
  std::string lines;
  try {
    lines = to_plain_lines(contents);
    return parse_lines(lines);
  } catch (const Error& error) {
    if (contents.size() % 4 != 0 || !packing_of(contents).empty()) throw;
    constexpr std::string_view advice = "for raw little-endian symbols, give --symbols int32";
    if (lines.empty()) fail("{}; {}", error.what(), advice);
    if (is_binary(lines)) fail("the file is binary, and not a list of decimals; {}", advice);
    throw;
  }
}

}  // namespace mrrepair::detail
