#include "encoding.hpp"

#include <utf8.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>

#include "mrrepair/detail/errors.hpp"

namespace mrrepair::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view gzip_magic = "\x1F\x8B";

/// Reads all members, as bgzip and `cat a.gz b.gz` write several.
std::string gunzip(std::string_view packed) {
  constexpr int gzip_window = 16 + MAX_WBITS;
  z_stream stream{};
  if (inflateInit2(&stream, gzip_window) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> cleanup(&stream, inflateEnd);
  std::string plain;
  std::array<char, 1 << 16> buffer{};
  for (int status = Z_OK; status != Z_STREAM_END || !packed.empty();) {
    if (status == Z_STREAM_END) inflateReset(&stream);
    const auto offered = static_cast<uInt>(std::min(packed.size(), buffer.size()));
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = offered;
    stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream.avail_out = buffer.size();
    status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) fail("the gzip data is damaged or cut short");
    packed.remove_prefix(offered - stream.avail_in);
    plain.append(buffer.data(), buffer.size() - stream.avail_out);
    if (plain.size() > 2 * max_text_length)
      fail("the gzip data unpacks to over {} bytes", 2 * max_text_length);
  }
  return plain;
}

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

std::string decode(std::string_view contents) {
  if (contents.starts_with("\xFF\xFE\0\0"sv) || contents.starts_with("\0\0\xFE\xFF"sv)) {
    fail("the file is UTF-32; save it as UTF-8");
  }
  if (contents.starts_with("\xFF\xFE")) return from_utf16(contents.substr(2), false);
  if (contents.starts_with("\xFE\xFF")) return from_utf16(contents.substr(2), true);
  return std::string(contents.substr(contents.starts_with("\xEF\xBB\xBF") ? 3 : 0));
}

}  // namespace

std::string to_utf8(std::string_view contents) {
  return contents.starts_with(gzip_magic) ? decode(gunzip(contents)) : decode(contents);
}

std::string to_plain_lines(std::string_view contents) {
  const bool unmarked_utf16 =
      contents.size() >= 2 && contents.size() % 2 == 0 && (contents[0] == 0) != (contents[1] == 0);
  std::string text = unmarked_utf16 ? from_utf16(contents, contents[0] == 0) : to_utf8(contents);
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    char c = text[i];
    if (c == '\r') {
      c = '\n';
      if (text[i + 1] == '\n') ++i;
    } else if (c == '\xC2' && text[i + 1] == '\xA0') {
      c = ' ';
      ++i;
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
