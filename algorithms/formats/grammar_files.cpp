// Finds the format of a grammar file, and hands it to that reader or writer.
#include <cctype>
#include <filesystem>

#include "encoding.hpp"
#include "mrrepair/detail/files.hpp"
#include "mrrepair/detail/peer_formats.hpp"

namespace mrrepair {
namespace {

Grammar parse_by_contents(std::string_view contents) {
  if (contents.starts_with("MRRP")) detail::fail("this is a compressed file; use decompress");
  const std::string text = detail::to_plain_lines(contents);
  const std::size_t first = text.find_first_not_of(detail::white_space);
  if (first == std::string::npos) detail::fail("the file is empty");
  if (text[first] == '{' || text[first] == '[') return grammar_from_json(text);
  if (std::isdigit(static_cast<unsigned char>(text[first])) != 0)
    return detail::parse_mr_format(text);
  detail::fail("not a grammar in the json or mr-repair format, nor named .R or .C for navarro");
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
         (!std::filesystem::exists(path, unreadable) &&
          std::filesystem::exists(path + ".R", unreadable));
}

Grammar read_grammar(const std::string& path, std::optional<GrammarFormat> format) {
  const auto read_navarro = [&] {
    const auto names = grammar_files(path, GrammarFormat::navarro);
    const detail::NavarroFiles files{detail::read_file(names[0]), detail::read_file(names[1])};
    return detail::naming_file(path, [&] { return detail::parse_navarro_format(files); });
  };
  if (format ? *format == GrammarFormat::navarro : detail::is_navarro_path(path))
    return read_navarro();
  const std::string contents = detail::read_file(path);
  try {
    return detail::naming_file(path, [&] {
      if (!format) return parse_by_contents(contents);
      return *format == GrammarFormat::json ? grammar_from_json(contents)
                                            : detail::parse_mr_format(contents);
    });
  } catch (const Error&) {
    // Navarro's program writes NAME.R and NAME.C beside its input NAME.
    std::error_code unreadable;
    if (format || !std::filesystem::exists(path + ".R", unreadable)) throw;
    return read_navarro();
  }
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
  const detail::NavarroFiles files = detail::to_navarro_format(grammar);
  const auto names = grammar_files(path, format);
  OutputFile rules(names[0]);
  OutputFile start(names[1]);
  rules.write(files.rules);
  start.write(files.start);
  rules.commit();
  start.commit();
}

}  // namespace mrrepair
