// Decimals as people keep them: a column, the rows of a table, or a list in brackets.
#include <algorithm>
#include <charconv>
#include <cmath>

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

[[noreturn]] void fail_on_empty_cell(std::string_view lines, const char* place) {
  fail_at(lines, place, "a cell is empty; fill it, or take it out");
}

/// Skipping an empty cell would move every later symbol. A comma may end a line, as it does in a
/// long list, and tabs may indent one.
void check_cells(std::string_view lines, std::string_view gap, bool after_number,
                 bool before_number) {
  const bool within_line = after_number && before_number && gap.find_first_of("\n,;") == npos;
  bool has_number = after_number;
  for (const char& c : gap) {
    const bool ends_cell = c == ',' || c == ';' || (c == '\t' && within_line);
    if (ends_cell && !has_number) fail_on_empty_cell(lines, &c);
    if (ends_cell || c == '\n') has_number = false;
  }
}

/// Whether two words are likely to be the parts of one number, such as 70,000 or 1 200 or 1,5.
bool is_one_number(std::string_view left, std::string_view gap, std::string_view right,
                   bool has_semicolons) {
  if (gap != " " && gap != ",") return false;
  return has_semicolons || (left.size() < 3 && right.size() == 3 && right[0] == '0');
}

/// Also 7.0 and 7.0e+00, as numerical programs write it. Not 7.000, which may be seven thousand,
/// nor 1.2e+09, which a spreadsheet has rounded.
std::optional<Symbol> whole_number(std::string_view word) {
  const char* const end = word.data() + word.size();
  Symbol symbol = 0;
  if (const auto read = std::from_chars(word.data(), end, symbol); read.ptr == end)
    return read.ec == std::errc() ? std::optional(symbol) : std::nullopt;
  double value = -1;
  if (std::from_chars(word.data(), end, value).ptr != end) return std::nullopt;
  if (!(value >= 0 && value <= std::numeric_limits<Symbol>::max()) || value != std::floor(value))
    return std::nullopt;
  symbol = static_cast<Symbol>(value);
  const std::string_view mantissa = word.substr(0, word.find_first_of("eE"));
  const std::size_t point = mantissa.find('.');
  const std::size_t digits = mantissa.size() - (point == npos ? 0 : 1);
  const bool may_be_thousands = mantissa == word && point + 4 == word.size();
  if (may_be_thousands || digits < std::to_string(symbol).size()) return std::nullopt;
  return symbol;
}

Symbol parse_number(std::string_view lines, std::string_view word) {
  const bool quoted =
      word.size() > 2 && (word[0] == '"' || word[0] == '\'') && word.back() == word[0];
  if (const auto symbol = whole_number(quoted ? word.substr(1, word.size() - 2) : word))
    return *symbol;
  fail_at(lines, word.data(),
          fmt::format("'{}' is not a whole number from 0 to 4294967295 in plain digits",
                      printable(word.substr(0, 30))));
}

Text parse_lines(std::string_view lines) {
  const bool has_semicolons = lines.find(';') != npos;
  const std::string_view list = inside_brackets(lines);
  Text text;
  std::string_view previous = list.substr(0, 0);
  // If some rows end in a number and others in a comma, the others lack their last cell.
  bool has_full_row = false;
  const char* open_row = nullptr;
  const auto pass_gap = [&](const char* end, bool before_number) {
    const std::string_view gap(previous.data() + previous.size(), end);
    check_cells(lines, gap, !text.empty(), before_number);
    const std::size_t comma = gap.find_first_of(",;");
    const bool ends_row = !text.empty() && (!before_number || gap.find('\n') != npos);
    if (ends_row && comma != npos) open_row = &gap[comma];
    if (ends_row && comma == npos && before_number) has_full_row = true;
    if (has_full_row && open_row != nullptr) fail_on_empty_cell(lines, open_row);
    return gap;
  };
  for_each_word(list, separators, [&](std::string_view word) {
    const std::string_view gap = pass_gap(word.data(), true);
    if (!text.empty() && is_one_number(previous, gap, word, has_semicolons)) {
      fail_at(lines, previous.data(),
              fmt::format("'{}{}{}' may be one number or two; write each without separators inside",
                          previous, gap, printable(word.substr(0, 30))));
    }
    check_text_length(text.size() + 1);
    text.push_back(parse_number(lines, word));
    previous = word;
  });
  pass_gap(list.data() + list.size(), false);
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
