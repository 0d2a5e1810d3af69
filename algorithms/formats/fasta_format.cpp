// FASTA: each record is a header line that begins with '>', and then lines of letters.
#include <algorithm>

#include "encoding.hpp"
#include "mrrepair/detail/errors.hpp"
#include "text_formats.hpp"

namespace mrrepair::detail {
namespace {

/// Between records k and k + 1 (from 0) stands this symbol plus k, so no repeat spans them.
constexpr Symbol first_separator = 256;

bool is_residue(Symbol c) { return (c >= 'A' && c <= 'Z') || c == '*' || c == '-' || c == '.'; }

std::string_view after_blanks(std::string_view line) {
  return line.substr(std::min(line.size(), line.find_first_not_of(white_space)));
}

std::string name_in(std::string_view header, std::size_t number) {
  header = after_blanks(header);
  if (header.empty()) return fmt::format("record {}", number);
  return std::string(header.substr(0, header.find_first_of(white_space)));
}

void append_letters(Text& text, std::string_view line, std::string_view lines) {
  for (const char& c : line) {
    const Symbol upper = static_cast<unsigned char>(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
    if (is_residue(upper)) {
      text.push_back(upper);
    } else if (white_space.find(c) == std::string_view::npos) {
      fail("line {}: '{}' is not a letter of a FASTA sequence{}", line_of(lines, &c),
           show(Text{upper}), c == '@' ? "; convert FASTQ to FASTA first" : "");
    }
  }
}

}  // namespace

Text parse_fasta(std::string_view contents, std::vector<Record>* records) {
  const std::string lines = to_plain_lines(contents);
  Text text;
  text.reserve(std::min(lines.size(), max_text_length));
  Symbol count = 0;
  for_each_word(lines, "\n", [&](std::string_view line) {
    line = after_blanks(line);
    if (line.empty() || line[0] == ';') return;
    const bool is_header = line[0] == '>';
    if (is_header || count == 0) {
      if (count > 0) text.push_back(first_separator + count - 1);
      ++count;
      if (records != nullptr)
        records->push_back({name_in(is_header ? line.substr(1) : "", count), text.size()});
    }
    if (!is_header) append_letters(text, line, lines);
    check_text_length(text.size());
  });
  return text;
}

std::string FastaWriter::next_header() {
  letters_ = 0;
  return fmt::format(">record {}", ++records_);
}

void FastaWriter::append(std::string& contents, Symbol symbol) {
  constexpr std::size_t line_length = 70;
  if (records_ == 0) contents += next_header();
  if (symbol >= first_separator) {
    contents += '\n' + next_header();
    return;
  }
  if (!is_residue(symbol)) fail("symbol {} is not a letter of a FASTA sequence", symbol);
  if (letters_++ % line_length == 0) contents += '\n';
  contents += static_cast<char>(symbol);
}

std::string FastaWriter::end() { return (records_ == 0 ? next_header() : "") + '\n'; }

}  // namespace mrrepair::detail
