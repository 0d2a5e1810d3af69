#include "text_formats.hpp"

#include <fmt/format.h>
#include <utf8.h>

#include <algorithm>

#include "encoding.hpp"
#include "little_endian.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/expansion.hpp"

namespace mrrepair {
namespace {

using detail::fail;

Text parse_chars(const std::string& contents) {
  if (const auto bad = utf8::find_invalid(contents.begin(), contents.end());
      bad != contents.end()) {
    fail(
        "line {}: byte 0x{:02x} is not valid UTF-8; {}save the file as UTF-8, or use --symbols "
        "bytes",
        detail::line_of(contents, &*bad), static_cast<unsigned char>(*bad),
        contents.size() % 2 == 0 ? "if it is Latin-1, or UTF-16 without a byte-order mark, " : "");
  }
  const auto length =
      static_cast<std::size_t>(utf8::unchecked::distance(contents.begin(), contents.end()));
  detail::check_text_length(length);
  Text text(length);
  utf8::unchecked::utf8to32(contents.begin(), contents.end(), text.begin());
  return text;
}

Text parse_int32(std::string_view contents) {
  if (contents.size() % 4 != 0) {
    fail("{} bytes are not a whole number of int32 symbols; {}", contents.size(),
         detail::looks_decimal(contents) ? "for decimals, give --symbols integers"
                                         : "the file is cut short, or of another kind");
  }
  detail::check_text_length(contents.size() / 4);
  Text text(contents.size() / 4);
  for (Symbol& symbol : text) symbol = detail::take_little_endian<Symbol>(contents);
  return text;
}

/// Spells a text that may come in several pieces.
class TextWriter {
 public:
  explicit TextWriter(SymbolKind kind) : kind_(kind) {}

  std::string spell(TextView piece) {
    std::string contents;
    for (const Symbol symbol : piece) {
      append(contents, symbol);
      begun_ = true;
    }
    return contents;
  }

  std::string end() {
    if (kind_ == SymbolKind::fasta) return fasta_.end();
    return kind_ == SymbolKind::integers && begun_ ? "\n" : "";
  }

 private:
  void append(std::string& contents, Symbol symbol) {
    switch (kind_) {
      case SymbolKind::bytes:
        if (symbol > 255) fail("symbol {} is not a byte", symbol);
        contents += static_cast<char>(symbol);
        return;
      case SymbolKind::chars:
        if (symbol > 0x10FFFF || (symbol >= 0xD800 && symbol <= 0xDFFF))
          fail("symbol {} is not a Unicode character", symbol);
        // A text that begins with U+FEFF gets a mark, since a reader drops the first one.
        if (!begun_ && symbol == 0xFEFF) utf8::append(symbol, std::back_inserter(contents));
        utf8::append(symbol, std::back_inserter(contents));
        return;
      case SymbolKind::fasta:
        return fasta_.append(contents, symbol);
      case SymbolKind::integers:
        if (begun_) contents += ' ';
        contents += fmt::format_int(symbol).c_str();
        return;
      case SymbolKind::int32:
        return detail::append_little_endian(contents, symbol);
    }
  }

  SymbolKind kind_;
  bool begun_ = false;
  detail::FastaWriter fasta_;
};

/// Bytes for the buffer of a long expansion. Each refill walks the grammar anew, so the buffer
/// grows with the grammar.
std::size_t buffer_bytes(const Grammar& grammar) {
  return std::max<std::size_t>(16 << 20, 16 * size_without_terminals(grammar));
}

}  // namespace

Text parse_text(std::string_view contents, SymbolKind kind) {
  switch (kind) {
    case SymbolKind::chars:
      return parse_chars(detail::to_utf8(contents));
    case SymbolKind::fasta:
      return detail::parse_fasta(contents);
    case SymbolKind::integers:
      return detail::parse_integers(contents);
    case SymbolKind::int32:
      return parse_int32(contents);
    case SymbolKind::bytes:
      break;
  }
  return to_text(contents);
}

std::string format_text(TextView text, SymbolKind kind) {
  TextWriter writer(kind);
  std::string contents = writer.spell(text);
  contents += writer.end();
  return contents;
}

void set_kind(Grammar& grammar, SymbolKind kind) {
  format_text(detail::terminals_of(grammar), kind);
  grammar.kind = kind;
}

std::string expand_to_string(const Grammar& grammar) {
  const SymbolKind kind = detail::kind_to_write(grammar);
  return kind == SymbolKind::bytes ? detail::expand_from<std::string>(grammar, 0)
                                   : format_text(expand(grammar), kind);
}

void expand_in_pieces(const Grammar& grammar, const std::function<void(TextView piece)>& take) {
  const auto in_slices = [&](TextView buffer) {
    constexpr std::size_t slice = 1 << 16;  // Spelled out, a symbol may take many bytes.
    for (std::size_t i = 0; i < buffer.size(); i += slice)
      take(buffer.subspan(i, std::min(slice, buffer.size() - i)));
  };
  in_slices(
      detail::expand_through<Text>(grammar, 0, buffer_bytes(grammar) / sizeof(Symbol), in_slices));
}

void expand_to(const Grammar& grammar, const Sink& sink) {
  const SymbolKind kind = detail::kind_to_write(grammar);
  if (kind == SymbolKind::bytes)
    return sink(detail::expand_through<std::string>(grammar, 0, buffer_bytes(grammar), sink));
  TextWriter writer(kind);
  expand_in_pieces(grammar, [&](TextView piece) { sink(writer.spell(piece)); });
  sink(writer.end());
}

}  // namespace mrrepair
