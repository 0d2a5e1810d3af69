// Finds the format of a grammar file, and hands it to that reader or writer.
#include <cctype>
#include <filesystem>

#include "encoding.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/peer_formats.hpp"

namespace mrrepair {
namespace {

/// Nothing if the contents do not even begin like a grammar.
std::optional<Grammar> parse_by_contents(std::string_view contents) {
  if (contents.starts_with("MRRP")) detail::fail("this is a compressed file; use decompress");
  const std::string text = detail::to_plain_lines(contents);
  const std::size_t first = text.find_first_not_of(detail::white_space);
  if (first == std::string::npos) detail::fail("the file is empty");
  if (text[first] == '{' || text[first] == '[') return grammar_from_json(text);
  if (std::isdigit(static_cast<unsigned char>(text[first])) != 0)
    return detail::parse_mr_format(text);
  return std::nullopt;
}

Grammar read_navarro(const GrammarInput& input) {
  const auto names = grammar_files(input.path, GrammarFormat::navarro);
  const detail::NavarroFiles files{detail::read_file(names[0]), detail::read_file(names[1])};
  return detail::naming_file(input.path, [&] {
    return detail::parse_navarro_format(files, input.kind, [&](std::string_view message) {
      if (input.note) input.note(fmt::format("{}: {}", names[0], message));
    });
  });
}

/// Whether the .R and .C files beside the path derive just these contents, as bytes or as int32.
bool is_text_of_files_beside(const std::string& path, std::string_view contents) {
  try {
    const Grammar grammar = read_navarro({path});
    const std::size_t length = derived_length(grammar);
    if (length != contents.size() && 4 * length != contents.size()) return false;
    return expand(grammar) ==
           parse_text(contents, length == contents.size() ? SymbolKind::bytes : SymbolKind::int32);
  } catch (const Error&) {
    return false;
  }
}

/// Navarro's program writes NAME.R and NAME.C beside its input NAME, so NAME may stand for them.
/// They never stand in for a damaged grammar.
Grammar read_guessing(const GrammarInput& input) {
  const std::string& path = input.path;
  if (detail::is_navarro_path(path)) return read_navarro(input);
  std::error_code unreadable;
  const bool has_files_beside = path != "-" && std::filesystem::exists(path + ".R", unreadable);
  const std::string contents = detail::read_file(path);
  try {
    if (auto grammar = detail::naming_file(path, [&] { return parse_by_contents(contents); }))
      return *std::move(grammar);
  } catch (const Error&) {
    if (!has_files_beside || !is_text_of_files_beside(path, contents)) throw;
  }
  if (!has_files_beside) {
    detail::fail(
        "{}: not a grammar in the json or mr-repair format, nor named .R or .C for navarro; it "
        "begins with '{}'",
        detail::file_label(path),
        printable(contents.substr(0, std::min<std::size_t>(contents.find('\n'), 20))));
  }
  if (input.note && !is_text_of_files_beside(path, contents))
    input.note(fmt::format(
        "{0} is not a grammar, so {0}.R and {0}.C are read, which derive another text", path));
  return read_navarro(input);
}

Grammar read_in_format(const GrammarInput& input) {
  if (!input.format) return read_guessing(input);
  if (input.format == GrammarFormat::navarro) return read_navarro(input);
  const std::string contents = detail::read_file(input.path);
  return detail::naming_file(input.path, [&] {
    return input.format == GrammarFormat::json ? grammar_from_json(contents)
                                               : detail::parse_mr_format(contents);
  });
}

}  // namespace

GrammarFormat format_by_name(std::string_view path) {
  if (path.ends_with(".R") || path.ends_with(".C")) return GrammarFormat::navarro;
  return path.ends_with(".mr") ? GrammarFormat::mr_repair : GrammarFormat::json;
}

std::vector<std::string> grammar_files(const std::string& path, GrammarFormat format) {
  if (format != GrammarFormat::navarro) return {path};
  if (path == "-") detail::fail("the navarro format is two files, so it needs a name");
  const std::string stem = format_by_name(path) == format ? path.substr(0, path.size() - 2) : path;
  return {stem + ".R", stem + ".C"};
}

bool detail::is_navarro_path(const std::string& path) {
  std::error_code unreadable;
  return format_by_name(path) == GrammarFormat::navarro ||
         (path != "-" && !std::filesystem::exists(path, unreadable) &&
          std::filesystem::exists(path + ".R", unreadable));
}

Grammar GrammarInput::read() const {
  Grammar grammar = read_in_format(*this);
  grammar.kind = kind.value_or(grammar.kind);
  return grammar;
}

Grammar read_grammar(const std::string& path, std::optional<GrammarFormat> format) {
  return GrammarInput{path, format}.read();
}

Grammar read_packed(const std::string& path) {
  const std::string packed = detail::read_file(path);
  return detail::naming_file(path, [&] { return unpack(packed); });
}

void write_grammar(const std::string& path, const Grammar& grammar, GrammarFormat format) {
  if (format != GrammarFormat::navarro) {
    return write_file(path, format == GrammarFormat::json ? grammar_to_json(grammar)
                                                          : detail::to_mr_format(grammar));
  }
  if (detail::is_stream(path) && format_by_name(path) != format)
    detail::fail("the navarro format is two files, so it needs a name");
  const detail::NavarroFiles files = detail::to_navarro_format(grammar);
  const auto names = grammar_files(path, format);
  OutputFile rules(names[0]);
  OutputFile start(names[1]);
  rules.write(files.rules);
  start.write(files.start);
  start.sync();  // So that a full disk shows before either old file is replaced.
  rules.commit();
  start.commit();
}

}  // namespace mrrepair
