// gzip, and BGZF, its form in blocks that genomes come in.
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>

#include "encoding.hpp"
#include "mrrepair/detail/errors.hpp"

namespace mrrepair::detail {
namespace {

/// By the extra field "BC" in its header, as the SAM specification defines it.
bool is_bgzf_block(std::string_view member) {
  constexpr int has_extra_field = 4;
  return member.size() > 14 && (member[3] & has_extra_field) != 0 && member.substr(12, 2) == "BC";
}

/// Takes one member off the front.
void inflate_member(z_stream& stream, std::string_view& packed, std::string& plain) {
  std::array<char, 1 << 16> buffer{};
  inflateReset(&stream);
  for (int status = Z_OK; status != Z_STREAM_END;) {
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
}

}  // namespace

std::string gunzip(std::string_view packed) {
  constexpr int gzip_window = 16 + MAX_WBITS;
  z_stream stream{};
  if (inflateInit2(&stream, gzip_window) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> cleanup(&stream, inflateEnd);
  std::string plain;
  while (!packed.empty()) {
    if (packing_of(packed) != "gzip") fail("the gzip data is followed by bytes that are not gzip");
    const bool is_block = is_bgzf_block(packed);
    const std::size_t before = plain.size();
    inflate_member(stream, packed, plain);
    // Tapes and some transfers pad a file with zeros.
    packed.remove_prefix(std::min(packed.size(), packed.find_first_not_of('\0')));
    if (is_block && plain.size() > before && !is_bgzf_block(packed)) {
      fail(
          "the BGZF data lacks the empty block that marks its end, so it may be cut short; if it "
          "is whole, unpack it with gzip first");
    }
  }
  return plain;
}

}  // namespace mrrepair::detail
