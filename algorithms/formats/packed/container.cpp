// The compressed file: a header, the coded grammar or the plain bytes, and a checksum of all that.
#define XXH_INLINE_ALL
#include <xxhash.h>

#include "../little_endian.hpp"
#include "../versions.hpp"
#include "grammar_coder.hpp"
#include "mrrepair/detail/errors.hpp"
#include "mrrepair/detail/expansion.hpp"
#include "mrrepair/detail/names.hpp"
#include "mrrepair/io.hpp"

namespace mrrepair {
namespace {

using detail::fail;
using detail::take_little_endian;

constexpr std::string_view magic = "MRRP";
constexpr std::size_t header_size = 11;
constexpr std::size_t checksum_size = 8;

enum Method : std::uint8_t { stored, coded };

std::uint64_t checksum(std::string_view bytes) { return XXH64(bytes.data(), bytes.size(), 0); }

}  // namespace

std::string pack(const Grammar& grammar) {
  const std::size_t length = derived_length(grammar);
  const SymbolKind kind = detail::kind_to_write(grammar);
  std::string body = detail::first_later_use(grammar) ? detail::encode_grammar(bottom_up(grammar))
                                                      : detail::encode_grammar(grammar);
  const Method method = kind == SymbolKind::bytes && body.size() >= length ? stored : coded;
  if (method == stored) body = expand_to_string(grammar);

  std::string file(magic);
  file += {static_cast<char>(detail::version_for(kind)), static_cast<char>(kind),
           static_cast<char>(method)};
  detail::append_little_endian(file, static_cast<std::uint32_t>(length));
  file += body;
  detail::append_little_endian(file, checksum(file));
  return file;
}

Grammar unpack(std::string_view packed) {
  if (!packed.starts_with(magic)) fail("not a file from 'mrrepair compress'");
  if (packed.size() < header_size + checksum_size) fail("the compressed file is cut short");
  std::string_view body = packed.substr(0, packed.size() - checksum_size);
  std::string_view trailer = packed.substr(body.size());
  const bool intact = take_little_endian<std::uint64_t>(trailer) == checksum(body);
  body.remove_prefix(magic.size());
  const auto version = take_little_endian<std::uint8_t>(body);
  if (version < 1 || version > detail::newest_version) {
    fail("the compressed file has format version {}, and this release reads versions 1 to {}",
         version, detail::newest_version);
  }
  if (!intact) fail("the compressed file is damaged or cut short: its checksum is wrong");

  const auto kind = take_little_endian<std::uint8_t>(body);
  const auto method = take_little_endian<std::uint8_t>(body);
  const auto length = take_little_endian<std::uint32_t>(body);
  detail::check_text_length(length);
  if (kind >= detail::names<SymbolKind>.size() ||
      version < detail::version_for(static_cast<SymbolKind>(kind)) || method > coded ||
      (method == stored && body.size() != length)) {
    fail("the header of the compressed file is not valid");
  }
  Grammar grammar =
      method == stored ? Grammar{.start = to_text(body)} : detail::decode_grammar(body, length);
  grammar.kind = static_cast<SymbolKind>(kind);
  return grammar;
}

}  // namespace mrrepair
