// The kinds of text: bytes, characters, FASTA and integers.
#include <fmt/format.h>
#include <utf8.h>

#include <algorithm>
#include <charconv>

#include "encoding.hpp"
#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/io.hpp"

namespace mrrepair {
namespace {

using detail::fail;

/// Between FASTA records k and k + 1 (from 0) stands this symbol plus k, so no repeat spans them.
constexpr Symbol first_separator = 256;

Text parse_chars(const std::string& contents) {
  if (const auto bad = utf8::find_invalid(contents.begin(), contents.end());
      bad != contents.end()) {
    fail(
        "line {}: byte 0x{:02x} is not valid UTF-8; save the file as UTF-8, or use --symbols bytes",
        detail::line_of(contents, &*bad), static_cast<unsigned char>(*bad));
  }
  const auto length =
      static_cast<std::size_t>(utf8::unchecked::distance(contents.begin(), contents.end()));
  detail::check_text_length(length);
  Text text(length);
  utf8::unchecked::utf8to32(contents.begin(), contents.end(), text.begin());
  return text;
}

bool is_residue(Symbol c) { return (c >= 'A' && c <= 'Z') || c == '*' || c == '-' || c == '.'; }

Text parse_fasta(const std::string& contents) {
  Text text;
  text.reserve(std::min(contents.size(), max_text_length));
  Symbol separator = first_separator;
  bool in_record = false;
  detail::for_each_word(contents, "\n", [&](std::string_view line) {
    line.remove_prefix(std::min(line.size(), line.find_first_not_of(detail::white_space)));
    if (line.empty() || line[0] == ';') return;
    if (std::exchange(in_record, true) && line[0] == '>') text.push_back(separator++);
    if (line[0] == '>') return;
    for (const char& c : line) {
      const Symbol upper = static_cast<unsigned char>(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
      if (is_residue(upper)) {
        text.push_back(upper);
      } else if (detail::white_space.find(c) == std::string_view::npos) {
        fail("line {}: '{}' is not a letter of a FASTA sequence{}", detail::line_of(contents, &c),
             show(Text{upper}), c == '@' ? "; convert FASTQ to FASTA first" : "");
      }
    }
    detail::check_text_length(text.size());
  });
  return text;
}

Text parse_integers(const std::string& contents) {
  Text text;
  detail::for_each_word(contents, " \t\n\v\f,", [&](std::string_view word) {
    Symbol symbol = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), symbol);
    if (error != std::errc() || end != word.data() + word.size()) {
      fail("line {}: '{}' is not a whole number from 0 to 4294967295",
           detail::line_of(contents, word.data()), show(to_text(word), {.limit = 30}));
    }
    detail::check_text_length(text.size() + 1);
    text.push_back(symbol);
  });
  return text;
}

std::string format_bytes(TextView text) {
  std::string bytes(text.size(), '\0');
  std::ranges::transform(text, bytes.begin(), [](Symbol symbol) {
    if (symbol > 255) fail("symbol {} is not a byte", symbol);
    return static_cast<char>(symbol);
  });
  return bytes;
}

std::string format_chars(TextView text) {
  // A text that begins with U+FEFF gets a mark, since a reader drops the first one.
  std::string contents = !text.empty() && text[0] == 0xFEFF ? "\xEF\xBB\xBF" : "";
  try {
    utf8::utf32to8(text.begin(), text.end(), std::back_inserter(contents));
  } catch (const utf8::invalid_code_point& error) {
    fail("symbol {} is not a Unicode character", error.code_point());
  }
  return contents;
}

std::string format_fasta(TextView text) {
  constexpr std::size_t line_length = 70;
  std::string contents = ">record 1";
  std::size_t records = 1;
  std::size_t letters = 0;
  for (const Symbol symbol : text) {
    if (symbol >= first_separator) {
      contents += fmt::format("\n>record {}", ++records);
      letters = 0;
      continue;
    }
    if (!is_residue(symbol)) fail("symbol {} is not a letter of a FASTA sequence", symbol);
    if (letters++ % line_length == 0) contents += '\n';
    contents += static_cast<char>(symbol);
  }
  return contents + '\n';
}

}  // namespace

Text parse_text(std::string_view contents, SymbolKind kind) {
  switch (kind) {
    case SymbolKind::chars:
      return parse_chars(detail::to_utf8(contents));
    case SymbolKind::fasta:
      return parse_fasta(detail::to_plain_lines(contents));
    case SymbolKind::integers:
      return parse_integers(detail::to_plain_lines(contents));
    case SymbolKind::bytes:
      break;
  }
  return to_text(contents);
}

std::string format_text(TextView text, SymbolKind kind) {
  switch (kind) {
    case SymbolKind::chars:
      return format_chars(text);
    case SymbolKind::fasta:
      return format_fasta(text);
    case SymbolKind::integers:
      return text.empty() ? "" : fmt::format("{}\n", fmt::join(text, " "));
    case SymbolKind::bytes:
      break;
  }
  return format_bytes(text);
}

Text read_text(const std::string& path, SymbolKind kind) {
  const std::string contents =
      detail::read_file(path, kind == SymbolKind::bytes ? max_text_length : std::string::npos);
  return detail::naming_file(path, [&] { return parse_text(contents, kind); });
}

std::string expand_to_string(const Grammar& grammar) {
  const SymbolKind kind = detail::kind_to_write(grammar);
  return kind == SymbolKind::bytes ? detail::expand_from<std::string>(grammar, 0)
                                   : format_text(expand(grammar), kind);
}

}  // namespace mrrepair
