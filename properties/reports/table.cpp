#include "mrrepair/detail/table.hpp"

#include <algorithm>

namespace mrrepair::detail {

std::size_t display_width(std::string_view text) {
  return static_cast<std::size_t>(
      std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; }));
}

std::string wrapped(std::string_view text, std::size_t indent) {
  constexpr std::size_t columns = 100;
  std::string lines;
  for (std::size_t column = 0; !text.empty();) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (column > 0 && column + 1 + display_width(word) > columns) {
      lines += '\n';
      column = 0;
    }
    const std::size_t blanks = column == 0 ? indent : 1;
    lines.append(blanks, ' ') += word;
    column += blanks + display_width(word);
  }
  return lines + '\n';
}

std::vector<std::size_t> Table::widths() const {
  std::vector<std::size_t> widths(alignment.size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], display_width(row[i]));
  }
  return widths;
}

std::string Table::line(const std::vector<std::string>& row,
                        const std::vector<std::size_t>& widths) const {
  std::string line;
  for (std::size_t i = 0; i < row.size(); ++i) {
    const std::size_t padding = widths[i] - std::min(widths[i], display_width(row[i]));
    const std::size_t before = alignment[i] == 'r' ? padding : 0;
    line.append(before, ' ').append(row[i]).append(padding - before + 2, ' ');
  }
  line.erase(line.find_last_not_of(' ') + 1) += '\n';
  return line;
}

std::string Table::text() const {
  const std::vector<std::size_t> needed = widths();
  std::string lines;
  for (const auto& row : rows) lines += line(row, needed);
  return lines;
}

std::string Table::csv() const {
  std::string lines;
  for (const auto& row : rows) {
    for (const std::string& cell : row) {
      std::string field = cell.find_first_of("=+-@\t\r") == 0 ? "'" : "";
      for (const char c : cell) field.append(c == '"' ? 2 : 1, c);
      lines += cell.find_first_of(",\"\r\n") == std::string::npos ? field : '"' + field + '"';
      lines += &cell == &row.back() ? '\n' : ',';
    }
  }
  return lines;
}

}  // namespace mrrepair::detail
