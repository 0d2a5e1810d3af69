#include <fmt/core.h>

#include "encoding.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/wording.hpp"
#include "text_formats.hpp"

namespace mrrepair {
namespace {

std::size_t most_bytes(SymbolKind kind) {
  if (kind == SymbolKind::bytes) return max_text_length;
  return kind == SymbolKind::int32 ? 4 * max_text_length : std::string::npos;
}

/// The two raw kinds take any contents, so they cannot refuse a file that was meant otherwise.
std::string doubt_about(std::string_view contents, SymbolKind kind) {
  if (kind != SymbolKind::bytes && kind != SymbolKind::int32) return "";
  if (const std::string_view packing = detail::packing_of(contents); !packing.empty()) {
    return fmt::format("is {} data, and is read as it is; for the text inside, {}", packing,
                       packing == "gzip" && kind == SymbolKind::bytes
                           ? "give --symbols fasta, chars or integers"
                           : "unpack it first, and say with --symbols what it holds");
  }
  const bool decimal = kind == SymbolKind::int32 && !contents.empty() && contents.size() % 4 == 0 &&
                       detail::looks_decimal(contents);
  return decimal
             ? "is read as raw int32, but looks like decimals; for those, give --symbols integers"
             : "";
}

}  // namespace

std::string Input::contents() const {
  if (!is_file) return word;
  std::string bytes = detail::read_file(word, most_bytes(kind));
  if (const std::string doubt = note ? doubt_about(bytes, kind) : ""; !doubt.empty())
    note(detail::file_label(word) + " " + doubt);
  return bytes;
}

Text Input::read(std::vector<Record>* records) const {
  const auto parse = [&](std::string_view bytes, SymbolKind as) {
    return as == SymbolKind::fasta ? detail::parse_fasta(bytes, records) : parse_text(bytes, as);
  };
  if (!is_file) return parse(word, kind == SymbolKind::int32 ? SymbolKind::integers : kind);
  const std::string bytes = contents();
  return detail::naming_file(word, [&] { return parse(bytes, kind); });
}

Text read_text(const std::string& path, SymbolKind kind) { return Input{path, true, kind}.read(); }

std::string Input::label() const { return printable(word); }

std::string Input::flags() const {
  const std::string symbols =
      kind == SymbolKind::bytes ? "" : fmt::format("--symbols {} ", name(kind));
  if (is_file)
    return symbols + detail::shell_word(word.starts_with('-') && word != "-" ? "./" + word : word);
  return symbols + (word.starts_with('-') ? "--text=" : "--text ") + detail::shell_word(word);
}

}  // namespace mrrepair
