#include "encoding.hpp"

#include <utf8.h>

#include <algorithm>
#include <array>

#include "mrrepair/detail/errors.hpp"

namespace mrrepair::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

std::string from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) fail("the UTF-16 text is cut short in its last character");
  std::u16string units(bytes.size() / 2, u'\0');
  for (std::size_t i = 0; i < units.size(); ++i) {
    const auto high = static_cast<unsigned char>(bytes[2 * i + (big_endian ? 0 : 1)]);
    const auto low = static_cast<unsigned char>(bytes[2 * i + (big_endian ? 1 : 0)]);
    units[i] = static_cast<char16_t>(high << 8 | low);
  }
  std::string text;
  try {
    utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
  } catch (const utf8::exception&) {
    fail("line {}: the UTF-16 text has half a surrogate pair",
         line_of(text, text.data() + text.size()));
  }
  return text;
}

/// What to make of a file that has no byte-order mark.
using Unmarked = std::string (*)(std::string_view contents);

std::string decode(std::string_view contents, Unmarked unmarked) {
  std::string unzipped;
  if (packing_of(contents) == "gzip") contents = unzipped = gunzip(contents);
  if (const std::string_view packing = packing_of(contents); !packing.empty()) {
    fail("{} {} data, which is not read; unpack it first",
         unzipped.empty() ? "the file is" : "inside its gzip, the file has", packing);
  }
  if (contents.starts_with("\xFF\xFE\0\0"sv) || contents.starts_with("\0\0\xFE\xFF"sv)) {
    fail("the file is UTF-32; save it as UTF-8");
  }
  if (contents.starts_with("\xFF\xFE")) return from_utf16(contents.substr(2), false);
  if (contents.starts_with("\xFE\xFF")) return from_utf16(contents.substr(2), true);
  return contents.starts_with(utf8_mark) ? std::string(contents.substr(3)) : unmarked(contents);
}

/// In UTF-16 the high byte of a letter of most alphabets is a control character, and often NUL.
/// Such a file may well be valid UTF-8 too, with twice the characters.
std::string unless_wide(std::string_view contents) {
  const std::string_view head = contents.substr(0, 4096);
  const bool has_nul = head.find('\0') != std::string_view::npos;
  std::array<std::size_t, 2> controls{};  // At even and at odd offsets.
  for (std::size_t i = 0; i < head.size(); ++i) {
    const bool is_blank = head[i] == '\t' || head[i] == '\n' || head[i] == '\r';
    if (static_cast<unsigned char>(head[i]) < ' ' && (has_nul || !is_blank)) ++controls[i % 2];
  }
  const bool whole_units = head.size() % 2 == 0 || head.size() > 16;
  if (whole_units && controls[0] != controls[1] &&
      4 * std::max(controls[0], controls[1]) > head.size()) {
    fail(
        "the text looks like UTF-16 or UTF-32 without a byte-order mark, as every other byte is a "
        "control character; save it as UTF-8 or with a mark, or give --symbols bytes or int32");
  }
  return std::string(contents);
}

std::string by_first_character(std::string_view contents) {
  const bool is_utf16 = contents.size() >= 2 && (contents[0] == 0) != (contents[1] == 0);
  return is_utf16 ? from_utf16(contents, contents[0] == 0) : std::string(contents);
}

}  // namespace

std::string_view packing_of(std::string_view contents) {
  struct Signature {
    std::string_view name;
    std::size_t offset;
    std::string_view bytes;
  };
  static constexpr std::array<Signature, 10> signatures{{{"gzip", 0, "\x1F\x8B"},
                                                         {"compress (.Z)", 0, "\x1F\x9D"},
                                                         {"bzip2", 4, "1AY&SY"},
                                                         {"bzip2", 4, "\x17rE8P\x90"},
                                                         {"xz", 0, "\xFD\x37zXZ"},
                                                         {"zstd", 0, "\x28\xB5\x2F\xFD"},
                                                         {"lz4", 0, "\x04\x22\x4D\x18"},
                                                         {"zip", 0, "PK\3\4"},
                                                         {"7z", 0, "7z\xBC\xAF"},
                                                         {"tar", 257, "ustar"}}};
  for (const auto& [name, offset, bytes] : signatures) {
    if (contents.size() < offset || !contents.substr(offset).starts_with(bytes)) continue;
    // These two signatures could be words of a text.
    if (name == "bzip2" && !contents.starts_with("BZh")) continue;
    if (name != "tar" || contents[offset - 1] == '\0') return name;
  }
  return "";
}

std::string to_utf8(std::string_view contents) { return decode(contents, unless_wide); }

std::string to_plain_lines(std::string_view contents) {
  std::string text = decode(contents, by_first_character);
  if (text.ends_with('\x1A')) text.pop_back();  // The end-of-file mark of DOS.
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    char c = text[i];
    if (c == '\r') {
      c = '\n';
      if (text[i + 1] == '\n') ++i;
    } else if (c == '\xC2' && text[i + 1] == '\xA0') {
      c = ' ';
      ++i;
    } else if (c == utf8_mark[0] && text.compare(i, 3, utf8_mark) == 0) {
      c = ' ';  // Files that were joined keep their marks.
      i += 2;
    }
    text[kept++] = c;
  }
  text.resize(kept);
  return text;
}

std::size_t line_of(std::string_view contents, const char* place) {
  return 1 + static_cast<std::size_t>(std::count(contents.data(), place, '\n'));
}

}  // namespace mrrepair::detail
