// Aligned tables for a terminal, and the same rows as CSV.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mrrepair::detail {

/// The number of characters in UTF-8 text.
std::size_t display_width(std::string_view text);

/// The text, broken at blanks into indented lines of at most 100 columns where it can be.
std::string wrapped(std::string_view text, std::size_t indent);

struct Table {
  /// A letter for each column: 'l' or 'r'.
  std::string alignment;
  /// The first row is the header.
  std::vector<std::vector<std::string>> rows;

  [[nodiscard]] std::string text() const;

  /// For a table too long to keep: the widths that these rows need, and any row in such widths.
  [[nodiscard]] std::vector<std::size_t> widths() const;
  [[nodiscard]] std::string line(const std::vector<std::string>& row,
                                 const std::vector<std::size_t>& widths) const;

  /// As in RFC 4180. A cell that a spreadsheet would run as a formula gets an apostrophe in front.
  [[nodiscard]] std::string csv() const;
};

}  // namespace mrrepair::detail
